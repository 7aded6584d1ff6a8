import { once } from 'node:events'
import https from 'node:https'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { inTurn } from '../support/msw-steps.ts'
import { entry, FORM, formOf, get, post, refusal, replay, saved, URL_A } from './support.ts'

const withQuery = (text, query) => entry(text, { url: `${URL_A}?${query}` })
const withText = (text, body, mimeType) => entry(text, { postData: { mimeType, text: body } })
const withParams = (text, params, mimeType = FORM) => entry(text, { postData: { mimeType, params } })
const ANOTHER_BODY = 'has this request, but with another body'

describe('secrets', () => {
  test.each(['key', 'tokenId', 'session_id', 'password'])('an exact %s beats a masked one', async (name) => {
    const values = ['one', 'two']
    const path = saved(
      values.flatMap((value) => [withQuery(value, `${name}=${value}`), withText(value, `{"${name}":"${value}"}`)]),
    )
    expect(await replay(path, () => inTurn([1, 2], () => get(`${URL_A}?${name}=two`)))).toEqual(['two', 'two'])
    expect(await replay(path, () => post(`{"${name}":"two"}`))).toBe('two')
    expect(await refusal(path, () => get(`${URL_A}?${name}=three`))).toContain('differ from this one only in a secret')
  })

  test('another secret gets the answer, where the file has just one', async () => {
    const path = saved([withQuery('a', 'token=1'), withQuery('a', 'token=2'), withQuery('b', 'sig=1')])
    expect(await replay(path, () => inTurn(['token', 'sig'], (name) => get(`${URL_A}?${name}=other`)))).toEqual([
      'a',
      'b',
    ])
  })

  test('an exact URL decides, where the body has another secret', async () => {
    const postData = { mimeType: FORM, text: 'csrf_token=recorded' }
    const path = saved(['one', 'two'].map((key) => entry(key, { url: `${URL_A}?key=${key}`, postData })))
    const init = { method: 'POST', body: new URLSearchParams('csrf_token=other') }
    expect(await replay(path, () => get(`${URL_A}?key=two`, init))).toBe('two')
  })

  test.each([
    'sort_key',
    'partitionKey',
    'author_email',
    'filter[author]',
    'max_tokens',
    'maxOutputTokens',
    'auth_method',
    'routing_key',
    's3Key',
    'secretary',
  ])('%s is no secret, so another value is another request', async (name) => {
    const path = saved([withQuery('a', `${name}=1`), withText('a', `{"${name}":"1"}`)])
    expect(await refusal(path, () => get(`${URL_A}?${name}=2`))).toContain('nearest in')
    expect(await refusal(path, () => post(`{"${name}":"2"}`))).toContain(ANOTHER_BODY)
  })
})

describe('bodies', () => {
  test('fields with no text, decoded or not, in any order', async () => {
    const user = (value) => [{ name: 'user', value }, { name: 'empty' }]
    const path = saved(['a b', 'a+b', 'é%', 'c%40d'].map((value) => withParams(value, user(value))))
    const answers = () =>
      inTurn(['é%', 'a+b', 'a b', 'c@d'], (value) => post(new URLSearchParams({ empty: '', user: value })))
    expect(await replay(path, answers)).toEqual(['é%', 'a+b', 'a b', 'c%40d'])
    expect(await refusal(path, () => post(new URLSearchParams({ user: 'a b' })))).toContain(ANOTHER_BODY)
  })

  test('the fields of a multipart form', async () => {
    const upload = (value) =>
      withParams(
        `got ${value}`,
        [
          { name: 'to', value: 'x' },
          { name: 'file', fileName: 'a.txt', value },
        ],
        'multipart/form-data',
      )
    const send = (content) => () => post(formOf({ to: 'x', file: new File([content], 'a.txt') }))
    expect(await replay(saved([upload('1'), upload('2')]), send('2'))).toBe('got 2')
    expect(await refusal(saved([upload('1')]), send('2'))).toContain(ANOTHER_BODY)
    expect(await refusal(saved([upload(undefined)]), send('2'))).toContain('without the content of the file')
  })

  test.each([
    ['no body', {}, '{}', ANOTHER_BODY],
    ['an empty body', { postData: { text: '' }, bodySize: 0 }, '{}', ANOTHER_BODY],
    ['a body', { postData: { text: '{}' } }, undefined, ANOTHER_BODY],
    ['a body that was left out', { sent: { 'Content-Length': '2' } }, '{}', 'was saved without its body'],
    ['a body that was left out', { postData: { text: '' }, bodySize: 2 }, undefined, 'was saved without its body'],
    ['a body in a missing file', { postData: { text: '', _file: 'gone' } }, undefined, 'cannot be read (ENOENT)'],
    ['a large id', { postData: { text: '[9007199254740992]' } }, '[9007199254740993]', ANOTHER_BODY],
    ['a Latin-1 field', { postData: { mimeType: FORM, text: 'a=%E9' } }, 'a=%E8', ANOTHER_BODY],
  ])('an entry with %s does not answer another (%#)', async (_, request, body, cause) => {
    const path = saved([entry('a', { method: 'POST', ...request })])
    expect(await refusal(path, () => post(body, { 'content-type': request.postData?.mimeType ?? 'a/b' }))).toContain(
      cause,
    )
  })

  test('a request in another charset matches its decoded text', async () => {
    const type = 'text/plain; charset=latin1'
    const path = saved(['è', 'é'].map((text) => withText(text, text, type)))
    expect(await replay(path, () => post(Buffer.from('é', 'latin1'), { 'content-type': type }))).toBe('é')
  })

  test('a URL that the file lacks is refused before its body has ended', async () => {
    function upload() {
      const request = https.request('https://api.test/b', { method: 'POST' })
      request.write('a')
      return once(request, 'response')
    }
    expect(await refusal(saved([entry('a')]), upload)).toContain('nearest in')
  })

  test('each of any set of requests gets its own answer, in any order', () => {
    const fields = fc.uniqueArray(
      fc.tuple(fc.constantFrom('a', 'key', 'sort_key'), fc.string({ unit: fc.constantFrom(...'a%+ &=é"1') })),
      { selector: String, minLength: 1 },
    )
    const property = fc.asyncProperty(fields, async (pairs) => {
      const spelt = pairs.map((pair) => [
        String(new URLSearchParams([pair])),
        JSON.stringify(Object.fromEntries([pair])),
      ])
      const path = saved(
        spelt.flatMap(([query, json]) => [
          withQuery(query, query),
          withText(query, query, FORM),
          withText(query, json),
        ]),
      )
      await replay(path, async () => {
        for (const [query, json] of spelt.toReversed())
          expect([await get(`${URL_A}?${query}`), await post(new URLSearchParams(query)), await post(json)]).toEqual([
            query,
            query,
            query,
          ])
      })
    })
    return fc.assert(property, { seed: 1, numRuns: 12 })
  })
})

describe('headers', () => {
  test('a range, or an action, is answered by its own entry alone', async () => {
    const part = (text, range) => entry(text, { status: 206, sent: { Range: range } })
    const action = (name) => entry(name, { method: 'POST', sent: { 'X-Amz-Target': name } })
    const path = saved([part('ab', 'bytes=0-1'), part('cd', 'bytes=2-3'), action('List'), action('Delete')])
    expect(await replay(path, () => get(URL_A, { headers: { range: 'bytes=2-3' } }))).toBe('cd')
    expect(await replay(path, () => post(undefined, { 'x-amz-target': 'Delete' }))).toBe('Delete')
    expect(await refusal(path, () => get(URL_A))).toContain('with another range header')
    expect(await refusal(path, () => post(undefined, { 'x-amz-target': 'Put' }))).toContain(
      'another x-amz-target header',
    )
  })

  test('Accept chooses among entries, and rules none out', async () => {
    const path = saved(['text/html', 'text/csv'].map((accept) => entry(accept, { sent: { accept } })))
    expect(await replay(path, () => get(URL_A, { headers: { accept: 'text/csv' } }))).toBe('text/csv')
    expect(await replay(path, () => get(URL_A))).toBe('text/html')
  })
})

test.each([
  [
    ['2025-01-01T00:00:09Z', '2025-01-01T02:00:00+02:00', '2025-01-01T00:00:09Z'],
    ['1', '0', '2', '2'],
  ],
  [
    ['2025-01-01T00:00:09Z', 'some day', '2025-01-01T00:00:00Z'],
    ['0', '1', '2', '2'],
  ],
])('repeats dated %j play as %j', async (dates, order) => {
  const path = saved(dates.map((startedDateTime, index) => entry(String(index), { more: { startedDateTime } })))
  expect(await replay(path, () => inTurn(order, () => get(URL_A)))).toEqual(order)
})

test('a miss in a large file names the nearest entry', async () => {
  const path = saved(Array.from({ length: 500 }, (_, id) => entry('', { url: `${URL_A}/${id}/orders` })))
  expect(await refusal(path, () => get(`${URL_A}/321/order`))).toContain(`a.har: GET ${URL_A}/321/orders`)
})

test("JSON under a form's type matches as the first release saved it, with its fields unmasked", async () => {
  const postData = { mimeType: FORM, text: '{"sort_key":"name"}' }
  const path = saved([entry('a', { url: `${URL_A}?max_tokens=REDACTED`, postData })])
  const init = { method: 'POST', headers: { 'content-type': FORM }, body: postData.text }
  expect(await replay(path, () => get(`${URL_A}?max_tokens=5`, init))).toBe('a')
})

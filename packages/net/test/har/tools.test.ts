// Files that other tools and our earlier releases really wrote.
import fs from 'node:fs'
import { join } from 'node:path'
import { withTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { inTurn } from '../support/msw-steps.ts'
import { useOrigins } from '../support/msw-origins.ts'
import { formOf, get, refusal, replay } from './support.ts'

const startOrigin = useOrigins()
const fixture = (name) => join(import.meta.dirname, '../fixtures/har', name)
const at = (path) => `http://127.0.0.1:47311${path}`
const send = (path, body, init) => get(at(path), { method: 'POST', body, ...init })
const [TEXT, JSON_TYPE, LATIN] = ['text/plain', 'application/json', 'text/plain; charset=ISO-8859-1']

// What the server answered while the files were recorded, in order.
const ANSWERS = [
  ['/json', 200, JSON_TYPE, '{"name":"Zoë"}'],
  ['/gzip', 200, JSON_TYPE, '{"packed":true}'],
  ['/br', 200, TEXT, 'brotli'],
  ['/binary', 200, 'image/png', [137, 80, 0, 255, 128]],
  ['/latin1', 200, LATIN, Buffer.from('café', 'latin1')],
  ['/sjis', 200, 'text/plain; charset=Shift_JIS', [0x93, 0xfa, 0x96, 0x7b]],
  ['/mislabelled', 200, LATIN, 'café'],
  ['/empty', 200, TEXT, ''],
  ['/none', 204, null, ''],
  ['/missing', 404, TEXT, 'no such thing'],
  ['/moved', 200, JSON_TYPE, '{"name":"Zoë"}'],
  ['/cached', 200, JSON_TYPE, '[1]'],
  ['/cached', 200, JSON_TYPE, '[1]'],
  ['/count', 200, TEXT, '1'],
  ['/count', 200, TEXT, '2'],
]

test.each(['playwright/a.har', 'polly-5.har', 'polly-6.har', 'recorded-3.har'])('%s replays byte for byte', (name) =>
  replay(fixture(name), async () => {
    for (const [path, status, type, body] of ANSWERS) {
      const response = await fetch(at(path))
      const got = [
        path,
        response.status,
        response.headers.get('content-type'),
        Buffer.from(await response.arrayBuffer()),
      ]
      expect(got).toEqual([path, status, type, Buffer.from(body)])
    }
    expect(Buffer.from((await fetch(at('/named'))).headers.get('x-name'), 'latin1').toString()).toBe('отчёт')
    // Each is the second of two requests to its URL.
    expect(await send('/form', new URLSearchParams({ user: 'bob' }))).toBe('/form got 757365723d626f62')
    expect(await send('/doc', '{ "a": 2 }')).toBe('/doc got 7b2261223a327d')
    expect(await send('/multi', formOf({ user: 'bob' }))).toBe('/multi got bob')
    expect(await send('/bytes', new Uint8Array([255, 2, 3]))).toBe('/bytes got ff0203')
  }),
)

test('names that the first release masked still match its REDACTED', () =>
  replay(fixture('recorded-2.har'), async () => {
    const searches = [
      'sort_key=name&q=hat&api_key=a',
      'q=hat&sort_key=price&api_key=b',
      'max_tokens=5&author_email=ann@example.com',
    ]
    expect(await inTurn(searches, (query) => get(at(`/search?${query}`)))).toEqual(['result 1', 'result 2', 'result 3'])
    expect(await send('/login', '{"authorLogin":"ann","password":"other","id":12345678901234567890}')).toContain(
      '"n":4',
    )
    expect(
      await send('/login', new URLSearchParams({ oauth_provider: 'forge', secret: 'other', note: 'a b' })),
    ).toContain('"n":5')
    expect(await send('/multi', formOf({ user: 'ann', sort_key: 'name' }))).toBe('/multi got ann')
    expect(await send('/bytes', new Uint8Array([255, 1]), { method: 'PUT' })).toBe('/bytes got ff01')
    // The test had turned its clock back between these two.
    expect(await inTurn([1, 2], () => get(at('/count')))).toEqual(['6', '7'])
    const statuses = inTurn(
      [{}, { 'if-none-match': '"1"' }, {}],
      async (headers) => (await fetch(at('/cached'), { headers })).status,
    )
    expect(await statuses).toEqual([200, 304, 200])
  }))

test.each([
  ['another parameter', () => get(at('/search?sort_key=name&q=cap&api_key=a'))],
  ['another large id', () => send('/login', '{"authorLogin":"ann","password":"a","id":12345678901234567891}')],
  ['bytes of another size', () => send('/bytes', new Uint8Array([255, 1, 2]), { method: 'PUT' })],
  ['text in place of bytes', () => send('/bytes', 'ab', { method: 'PUT' })],
])('a recording of the first release does not answer %s', async (_, call) => {
  expect(await refusal(fixture('recorded-2.har'), call)).toContain('Unmocked request')
})

test('recording again replaces what the first release masked, and keeps the rest whole', async () => {
  const host = await startOrigin()
  const before = fs.readFileSync(fixture('recorded-2.har'), 'utf8').replaceAll('127.0.0.1:47311', host)
  const path = join(tempFolder({ 'a.har': before }), 'a.har')
  const search = (key) => get(`http://${host}/search?sort_key=${key}&q=hat&api_key=a`)
  const live = await withTestEnv({ net: { allow: [host], har: { path, mode: 'record' } } }, () => search('name'))
  expect(await replay(path, () => search('name'))).toBe(live)
  expect(await refusal(path, () => search('size'))).toContain('Unmocked request')
  const others = (text) => JSON.parse(text).log.entries.filter(({ request }) => !request.url.includes('q=hat'))
  expect(new Set(others(fs.readFileSync(path, 'utf8')))).toEqual(new Set(others(before)))
  expect(await replay(path, () => inTurn([1, 2], () => get(`http://${host}/count`)))).toEqual(['6', '7'])
})

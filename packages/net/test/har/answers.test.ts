import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test, vi } from 'vitest'
import { entry, get, harOf, refusal, replay, saved, URL_A } from './support.ts'

async function answerOf(recorded, init, files) {
  return replay(saved([recorded].flat(), files), async () => {
    const response = await fetch(URL_A, init)
    const bytes = Buffer.from(await response.arrayBuffer())
    return { status: response.status, headers: Object.fromEntries(response.headers), bytes, text: String(bytes) }
  })
}
const causeOf = (recorded, files) => refusal(saved([recorded], files), () => get(URL_A))

describe('a body in _file', () => {
  test.each(['bodies/a', 'bodies\\a', '..a'])('%s is read', async (_file) => {
    expect((await answerOf(entry({ _file }), {}, { 'in/bodies/a': 'a', 'in/..a': 'a' })).text).toBe('a')
  })

  test.each([
    ['../outside', "outside the recording's folder"],
    ['..\\outside', "outside the recording's folder"],
    ['gone', 'cannot be read (ENOENT)'],
    ['.', 'is not a regular file'],
  ])('%s is refused', async (_file, cause) => {
    expect(await causeOf(entry({ _file }), { outside: 'private' })).toContain(cause)
  })

  test('nor does a link or an absolute path lead out', async () => {
    const path = saved([], { 'out/a': 'private' })
    const outside = join(dirname(path), '../out')
    fs.symlinkSync(outside, join(dirname(path), 'link'), 'junction')
    for (const _file of ['link/a', join(outside, 'a')]) {
      fs.writeFileSync(path, harOf([entry({ _file })]))
      expect(await refusal(path, () => get(URL_A))).toContain("outside the recording's folder")
    }
  })
})

test.each([
  ["Playwright's omit", entry({ size: -1 })],
  ["Firefox's comment", entry({ size: 0, comment: 'Les corps ne sont pas inclus.' })],
  ['an empty text with a size', entry({ size: 9, text: '' })],
  ['a size of 0 with a length', entry({ size: 0 }, { headers: { 'Content-Length': '9' } })],
  ['an error page', entry({ size: 9 }, { status: 404 })],
  ['a download that broke', entry({ size: 0 }, { response: { _error: 'net::ERR_CONNECTION_RESET' } })],
  ['no content at all', entry(null)],
])('an entry with no saved body is refused: %s', async (_, recorded) => {
  expect(await causeOf(recorded)).toMatch(/The entry for GET https:\/\/api.test\/a in .*a\.har has no body/)
})

test.each([
  entry({ size: 0 }),
  entry(''),
  entry({ size: -1 }, { headers: { 'content-length': 0 } }),
  entry({ size: -1 }, { status: 204 }),
  entry({ size: 9 }, { status: 302, headers: { location: '/b' } }),
])('one that had no body is replayed (%#)', async (recorded) => {
  expect(await answerOf(recorded, { redirect: 'manual' })).toMatchObject({ status: recorded.response.status, text: '' })
})

test('a body that Firefox cut short is refused', async () => {
  const cut = entry({ size: 2 ** 21, text: 'a'.repeat(2 ** 20) }, { more: { _securityState: 'secure' } })
  expect(await causeOf(cut)).toContain('has only the start of its body')
})

test('HEAD keeps its recorded length', async () => {
  const head = entry({ size: 0 }, { method: 'HEAD', headers: { 'content-length': '99' } })
  expect((await answerOf(head, { method: 'HEAD' })).headers['content-length']).toBe('99')
})

describe('a 304', () => {
  const revalidated = (content) => entry(content, { status: 304, sent: { 'If-None-Match': '"1"' } })
  const cached = revalidated({ mimeType: 'application/json', text: '[1]' })

  test.each([{}, { 'if-none-match': '"0"' }])('gives its cached body to a client with %j', async (headers) => {
    const whole = { status: 200, headers: { 'content-type': 'application/json' }, text: '[1]' }
    expect(await answerOf(cached, { headers })).toMatchObject(whole)
  })
  test('stays one for a client that has that body', async () => {
    expect(await answerOf(cached, { headers: { 'if-none-match': '"1"' } })).toMatchObject({ status: 304, text: '' })
  })
  test('with no body anywhere is refused', async () => {
    expect(await causeOf(revalidated({ size: 0 }))).toContain('is a 304 without the cached body')
  })
})

test.each([
  ['text/plain; charset="latin1"', '€é\x81', [0x80, 0xe9, 0x81]],
  ['text/plain;charset=koi8-r', 'я', [0xd1]],
  ['text/plain; charset=gb2312', '中', [0xd6, 0xd0]],
  ['text/plain; charset=utf-16le', 'a', [0x61, 0]],
  ['text/plain; charset=nonsense', 'é', 'é'],
  ['text/html', '<meta charset="latin1">é', Buffer.from('<meta charset="latin1">é', 'latin1')],
])('text of the type %s is sent in that charset', async (type, text, bytes) => {
  const answer = await answerOf(entry(text, { headers: { 'Content-Type': type } }))
  expect([answer.headers['content-type'], answer.bytes]).toEqual([type, Buffer.from(bytes)])
})

test('text that its charset cannot hold is sent as UTF-8, and says so', async () => {
  const answer = await answerOf(entry('я', { headers: { 'Content-Type': 'text/plain; charset=latin1' } }))
  expect([answer.headers['content-type'], answer.text]).toEqual(['text/plain; charset=utf-8', 'я'])
})

test.each(['content-disposition', 'x-name'])('%s beyond Latin-1 is sent as UTF-8', async (name) => {
  const value = 'attachment; filename="отчёт €😀.csv"'
  const headers = { 'content-length': '1', [name]: value, 'not a name': 'a', 'x-odd': 'a\0b' }
  const answer = await answerOf(entry('a', { headers, response: { statusText: 'Хорошо' } }))
  expect([Buffer.from(answer.headers[name], 'latin1').toString(), answer.headers['x-odd']]).toEqual([value, 'a b'])
})

test("Polly's chunks are joined before they are unpacked, and damaged ones are refused", async () => {
  const packed = gzipSync('whole').toString('hex')
  const chunks = (...list) =>
    entry({ _isBinary: true, text: JSON.stringify(list) }, { headers: { 'content-encoding': 'gzip' } })
  expect((await answerOf(chunks(packed.slice(0, 8), packed.slice(8)))).text).toBe('whole')
  expect(await causeOf(chunks(packed.slice(0, 8)))).toContain('has a gzip body that cannot be unpacked')
  expect(await causeOf(chunks('xyz'))).toContain('response.content.text is missing or wrong')
})

test("Playwright's failures fail again, and its zip is named", async () => {
  const path = saved([entry({}, { status: -1, response: { _failureText: 'net::ERR_CONNECTION_REFUSED' } })])
  await replay(path, () => expect(get(URL_A)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } }))
  fs.writeFileSync(path, 'PK\x03\x04')
  await expect(replay(path, () => {})).rejects.toThrow('It is a zip archive')
})

test('a file is parsed once, until it changes, even within a tick and to the same size', async () => {
  const path = saved([entry('a')])
  const parse = vi.spyOn(JSON, 'parse')
  const seen = []
  for (const text of 'abc') {
    if (text !== 'a') fs.writeFileSync(path, harOf([entry(text)]))
    for (let run = 0; run < 3; run++) seen.push(await replay(path, () => get(URL_A)))
  }
  const parses = parse.mock.calls.filter(([text]) => String(text).startsWith('{"log"')).length
  parse.mockRestore()
  expect([seen.join(''), parses]).toEqual(['aaabbbccc', 3])
})

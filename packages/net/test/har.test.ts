import fs from 'node:fs'
import { join } from 'node:path'
import { withTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { tempFolder } from '../../e2e/test/support/project.ts'
import { useRemote } from './support/remote.ts'

const remote = useRemote()
const at = (path) => `http://127.0.0.1:${remote.ports.http}${path}`
const get = (url, init) => fetch(url, init).then((response) => response.text())
const record = (path, calls) => withTestEnv({ net: { allow: ['127.0.0.1'], har: { path, mode: 'record' } } }, calls)
const replay = (path, calls) => withTestEnv({ net: { har: { path } } }, calls)
const login = (user) =>
  get(at('/login?api_key=s3cret-key'), {
    method: 'POST',
    headers: { authorization: 'Bearer s3cret-bearer' },
    body: JSON.stringify({ user, password: 's3cret' }),
  })

test('a recording is readable, holds no secret, and replays with no server', async () => {
  const folder = tempFolder()
  const path = join(folder, 'new/api.har')
  const visits = async () => [
    await get(at('/visits')),
    await get(at('/visits')),
    [...(await (await fetch(at('/binary'))).bytes())],
  ]
  const live = await record(path, visits)
  await record(path, async () => expect([await login('a'), await login('b')][0]).toContain('s3cret-token'))

  const text = fs.readFileSync(path, 'utf8')
  expect(text).not.toContain('s3cret')
  expect(JSON.parse(text).log).toMatchObject({ version: '1.2', entries: { length: 5 } })
  expect(fs.readdirSync(join(folder, 'new'))).toEqual(['api.har'])

  const before = await remote.arrivals()
  await replay(path, async () => {
    expect(await visits()).toEqual(live)
    expect(await get(at('/visits'))).toBe(live[1])
    expect(JSON.parse(await login('b'))).toEqual({ user: 'b', access_token: 'REDACTED', echo: 'Bearer REDACTED' })
  })
  await expect(replay(path, () => login('c').catch(() => {}))).rejects.toThrow(
    'has this request, but with another body',
  )
  expect(await remote.arrivals()).toBe(before)
})

test('recording again replaces a request, and reaches allowed hosts only', async () => {
  const path = join(tempFolder(), 'api.har')
  await record(path, () => get(at('/visits')))
  const latest = await record(path, () => get(at('/visits')))
  expect(await replay(path, () => get(at('/visits')))).toBe(latest)
  const notAllowed = withTestEnv({ net: { har: { path, mode: 'record' } } }, () => get(at('/')).catch(() => {}))
  await expect(notAllowed).rejects.toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
})

test('a replay does not fall back on the allowed server that it was recorded from', async () => {
  const path = join(tempFolder(), 'api.har')
  await record(path, () => get(at('/visits')))
  const missing = withTestEnv({ net: { allow: ['127.0.0.1'], har: { path } } }, () => get(at('/visit')).catch(() => {}))
  await expect(missing).rejects.toThrow(/nearest in .*api\.har: GET .*\/visits/)
})

// Recordings of every release must keep opening. Never change this file: add another.
test('a recording of the first release', async () => {
  const body = await replay(new URL('fixtures/recorded-1.har', import.meta.url), () =>
    get('https://api.test/login?api_key=other', { method: 'POST', body: '{ "user": "a", "password": "other" }' }),
  )
  expect(JSON.parse(body).user).toBe('a')
})

const entry = (url, response) => ({
  request: { method: 'GET', url, headers: [{ name: ':authority', value: 'api.test' }] },
  response,
})
const FROM_A_BROWSER = JSON.stringify({
  log: {
    entries: [
      entry('https://api.test/h2?b=2&a=1#top', {
        status: 200,
        statusText: '',
        headers: [
          [':status', '200'],
          ['content-encoding', 'br'],
          ['content-length', '3'],
          ['set-cookie', 'a=1\nb=2'],
        ].map(([name, value]) => ({ name, value })),
        content: { encoding: 'base64', text: Buffer.from('ünï text').toString('base64') },
      }),
      entry('https://gone.test/', { status: 0, content: { size: 0 }, _error: 'net::ERR_NAME_NOT_RESOLVED' }),
      entry('https://api.test/no-body', { status: 200, content: { size: 10 } }),
      entry('data:text/plain,x', { status: 200 }),
    ],
  },
})

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${FROM_A_BROWSER}`)],
  ['UTF-16', Buffer.from(`\uFEFF${FROM_A_BROWSER}`, 'utf16le')],
])("a browser's file in %s", async (_, bytes) => {
  const path = join(tempFolder({ 'saved.har': bytes }), 'saved.har')
  await replay(path, async () => {
    const response = await fetch('https://api.test/h2?a=1&b=2')
    expect([await response.text(), response.headers.getSetCookie()]).toEqual(['ünï text', ['a=1', 'b=2']])
    await expect(fetch('https://gone.test')).rejects.toMatchObject({ cause: { code: 'ENOTFOUND' } })
  })
  await expect(replay(path, () => get('https://api.test/no-body').catch(() => {}))).rejects.toThrow(
    'Save the file again with content',
  )
})

test.each([
  ['', 'It is empty'],
  [FROM_A_BROWSER.slice(0, 100), 'It is not valid JSON'],
  ['{"entries":[]}', 'it has no log.entries'],
  [FROM_A_BROWSER.replace('"status":0', '"status":"0"'), 'log.entries[1].response.status is missing or wrong'],
  [Buffer.from([0x1f, 0x8b, 8]), 'It is compressed'],
  [Buffer.from('{"é":1}', 'latin1'), 'neither UTF-8 nor UTF-16'],
])('a damaged file is named with its cause, and is not recorded over (%#)', async (content, cause) => {
  const path = join(tempFolder({ 'bad.har': content }), 'bad.har')
  await expect(replay(path, () => {})).rejects.toMatchObject({
    code: 'SNOWGLOBE_INVALID_OPTION',
    message: expect.stringContaining(cause),
  })
  await expect(record(path, () => get(at('/')))).rejects.toThrow(cause)
  expect(fs.readFileSync(path)).toEqual(Buffer.from(content))
})

test('a missing file, and one past the limit', async () => {
  const path = join(tempFolder(), 'huge.har')
  await expect(replay(path, () => {})).rejects.toThrow(
    "It cannot be read (ENOENT). Record it again with mode: 'record'",
  )
  fs.writeFileSync(path, '')
  fs.truncateSync(path, 101 * 2 ** 20)
  await expect(replay(path, () => {})).rejects.toThrow('It has 101 MiB, and the limit is 100 MiB')
})

test('pages stay apart, and a large number beside a secret keeps its digits', async () => {
  const path = join(tempFolder(), 'api.har')
  for (const page of ['first-page', 'second-page']) await record(path, () => get(at(`/page?pageToken=${page}`)))
  expect(await replay(path, () => get(at('/page?pageToken=first-page')))).toBe(
    '{"id":12345678901234567890,"url":"/page?pageToken=first-page","token":"REDACTED"}',
  )
})

test('an event stream that its client leaves is recorded as far as it came', async () => {
  const path = join(tempFolder(), 'api.har')
  await record(path, async () => {
    const reader = (await fetch(at('/events'))).body.getReader()
    await reader.read()
    await reader.cancel()
  })
  expect(await replay(path, () => get(at('/events')))).toBe('data: 1\n\n')
})

test.each(['shop_page_token', 'async_token'])("%s only ends like a page's token, and is masked", async (name) => {
  const path = join(tempFolder(), 'api.har')
  await record(path, () => get(at(`/visits?${name}=s3cret-value&nextPageToken=kept`)))
  expect(JSON.parse(fs.readFileSync(path, 'utf8')).log.entries[0].request.url).toBe(
    at(`/visits?${name}=REDACTED&nextPageToken=kept`),
  )
})

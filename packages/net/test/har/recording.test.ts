import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { withTestEnv } from 'snowglobe'
import { beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { useOrigins } from '../support/msw-origins.ts'
import { entry, formOf, get, refusal, replay, saved, URL_A } from './support.ts'

const startOrigin = useOrigins()
let host, path
beforeAll(async () => void (host = await startOrigin()))
beforeEach(() => void (path = join(tempFolder(), 'a.har')))

const at = (route) => `http://${host}${route}`
const send = (route, body, headers) => get(at(route), { method: 'POST', body, headers })
const record = (calls) => withTestEnv({ net: { allow: [host], har: { path, mode: 'record' } } }, calls)
const entries = () => JSON.parse(fs.readFileSync(path, 'utf8')).log.entries

test('names are masked by their words', async () => {
  const secret = [
    'token',
    'api_key',
    'X-Amz-Signature',
    'authorization',
    'author_token',
    'tokens',
    'stripe_key',
    'sessionId',
    'user[password]',
    'sort_key_secret',
  ]
  const harmless = [
    'sort_key',
    'author_email',
    'coAuthors',
    'max_tokens',
    'oauth_provider',
    'token_count',
    'tokenizer',
    'session_expires_at',
  ]
  const fields = Object.fromEntries([
    ...secret.map((name) => [name, 's3cret']),
    ...harmless.map((name) => [name, 'kept']),
  ])
  const query = new URLSearchParams(fields)
  await record(async () => {
    for (const body of [query, JSON.stringify(fields), formOf(fields)]) await send(`/private?${query}`, body)
  })
  expect(entries()).toHaveLength(3)
  for (const { url, postData } of entries().map(({ request }) => request)) {
    for (const stored of [url, postData.text])
      expect([stored.includes('s3cret'), stored.match(/kept/g).length]).toEqual([false, harmless.length])
  }
})

test('JSON keeps all but its secrets, however deep they lie', async () => {
  const deep = (value) => `${'['.repeat(20_000)}{"token":"${value}"}${']'.repeat(20_000)}`
  const body = (value) =>
    `{ "a\\"": "\\\\", "secrets": ["${value}", {"b": "\\u00e9"}, "${value}"], "2": 1.0, "c": ${deep(value)} }`
  await record(() => send('/private', body('s3cret')))
  expect(entries()[0].request.postData.text).toBe(body('REDACTED'))
  await replay(path, () => send('/private', body('other')))
})

test('text in another charset is masked too', async () => {
  await record(() => get(at('/latin1')))
  const bytes = await replay(path, async () => Buffer.from(await (await fetch(at('/latin1'))).arrayBuffer()))
  expect(bytes.toString('latin1')).toBe('{"name":"Zoë","token":"REDACTED"}')
})

test('binary bodies of one size are told apart, in a form too', async () => {
  const bytes = (last) => new Uint8Array([255, last])
  for (const wrap of [
    bytes,
    (last) => formOf({ password: `pw${Math.random()}`, file: new File([bytes(last)], 'a') }),
  ]) {
    for (const last of [65, 66]) await record(() => send('/', wrap(last)))
    expect(await replay(path, () => send('/', wrap(65)))).toContain('ÿA')
    expect(await replay(path, () => send('/', wrap(66)))).toContain('ÿB')
    expect(await refusal(path, () => send('/', wrap(67)))).toContain('with another body')
  }
})

test('a request with credentials and one without each keep their answer', async () => {
  const status = (headers) => () => fetch(at('/private'), { headers }).then((response) => response.status)
  for (const headers of [{}, { authorization: 'Bearer s3cret' }]) await record(status(headers))
  expect([await replay(path, status({ authorization: 'Bearer other' })), await replay(path, status({}))]).toEqual([
    200, 401,
  ])
})

test('a body that echoes a credential of its own request matches', async () => {
  const call = (token) => () => send('/private', `{"echo":"${token}"}`, { 'x-api-key': token })
  await record(call('s3cret-value'))
  expect(fs.readFileSync(path, 'utf8')).not.toContain('s3cret')
  expect(await refusal(path, call('other-value'))).toBe('It was answered')
})

test('two tests that differ only in a secret, and in their answers, are warned', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const password of ['right', 'right', 'wrong', 'worse'])
    await record(() => send('/login', JSON.stringify({ password })))
  const warnings = warn.mock.calls.flat()
  warn.mockRestore()
  expect(warnings).toEqual([expect.stringContaining('differs only in a secret from a request of an earlier test')])
})

test('requests that are alike once masked are saved in their own order, not that of their answers', async () => {
  const race = async () => {
    const [slow, fast] = ['slow', 'fast'].map((key) => get(at(`/race?key=${key}`)))
    await fast.then(() => get(at('/release')))
    return Promise.all([slow, fast])
  }
  const live = await record(race)
  expect([live[0] === live[1], await replay(path, race)]).toEqual([false, live])
})

test('a 304 that nobody asked for is replayed as it came', async () => {
  const status = () => fetch(at('/unmodified')).then((response) => response.status)
  expect([await record(status), await replay(path, status)]).toEqual([304, 304])
})

test('a request that is answered before its body has ended is recorded whole', async () => {
  await record(async (env) => {
    const request = http.request(at('/early'), { method: 'POST' })
    request.write('first ')
    await text((await once(request, 'response'))[0])
    request.end('last')
    await env.net.requests[0].text()
  })
  expect(await replay(path, () => send('/early', 'first last'))).toBe('early')
})

test("recording into another tool's file keeps its order, its charset and its attached bodies", async () => {
  const dated = (content, startedDateTime) =>
    entry(content, { headers: { 'content-type': 'text/plain; charset=latin1' }, more: { startedDateTime } })
  path = saved([dated({ _file: 'late' }, '2025-01-02T00:00:00Z'), dated('é', '2025-01-01T00:00:00Z')], {
    'in/late': 'late',
  })
  await record(() => get(at('/')))
  const calls = async () => [Buffer.from(await (await fetch(URL_A)).arrayBuffer()).toString('latin1'), await get(URL_A)]
  expect([await replay(path, calls), fs.readdirSync(dirname(path))]).toEqual([
    ['é', 'late'],
    ['a.har', 'late'],
  ])
})

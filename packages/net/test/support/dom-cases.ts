import { delay, http, HttpResponse } from 'msw'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { useRemote } from './remote.ts'

const remote = useRemote()

test('a FormData upload to a relative URL, with a signal', async () => {
  const echo = http.post('/upload', async ({ request }) => {
    const form = await request.formData()
    return HttpResponse.json([form.get('title'), form.get('file').name, await form.get('file').text()])
  })
  const env = createTestEnv({ net: { handlers: [echo] } })
  const body = new FormData()
  body.append('title', 'ünï')
  body.append('file', new File(['bytes'], 'a.txt', { type: 'text/plain' }))
  const response = await fetch('/upload', { method: 'POST', body, signal: new AbortController().signal })
  expect(await response.json()).toEqual(['ünï', 'a.txt', 'bytes'])
  expect(env.net.requests[0].url).toBe(`${location.origin}/upload`)
})

test("the page's signal aborts a request", async () => {
  createTestEnv({ net: { handlers: [http.get('/slow', () => delay(60_000))] } })
  const controller = new AbortController()
  setTimeout(() => controller.abort(), 1000)
  await expect(fetch('/slow', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
})

test('a cross-origin XHR needs no CORS headers from its handler', async () => {
  const env = createTestEnv({
    net: { handlers: [http.put('https://api.test/a', () => HttpResponse.text('done', { headers: { 'x-id': '7' } }))] },
  })
  const request = new XMLHttpRequest()
  request.open('PUT', 'https://api.test/a')
  request.setRequestHeader('x-custom', '1')
  request.send('body')
  await env.waitForEvent(request, 'loadend')
  expect([request.responseText, request.getResponseHeader('x-id'), env.net.requests.length]).toEqual(['done', '7', 1])
})

test('a synchronous XHR is refused, though another process would send it', async () => {
  const env = createTestEnv()
  const request = new XMLHttpRequest()
  request.open('GET', `http://127.0.0.1:${remote.ports.http}/`, false)
  expect(() => request.send()).toThrow('make it async to mock it')
  expect([env.net.takeUnmocked().length, await remote.arrivals()]).toEqual([1, 0])
})

test.each([1, 2, 3])('a FileReader and a message beat a deadline (%i)', async () => {
  const first = (listen) => new Promise((resolve) => (setTimeout(resolve, 5000, { type: 'deadline' }), listen(resolve)))
  const read = first((resolve) => Object.assign(new FileReader(), { onload: resolve }).readAsText(new Blob(['a'])))
  expect((await read).type).toBe('load')
  const message = first((resolve) => addEventListener('message', resolve, { once: true }))
  postMessage('a', '*')
  expect((await message).type).toBe('message')
})

// No setup here, so that a connection can be opened before any patch.
import { setImmediate as turn } from 'node:timers/promises'
import { http } from 'msw'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { useRemote } from './support/remote.ts'

const remote = useRemote()

test('a connection that fetch has kept from before the env does not carry a request past the handlers', async () => {
  const url = `http://127.0.0.1:${remote.ports.http}/a`
  const get = () => fetch(url).then((response) => response.text())
  expect(await get()).toBe('real')
  await turn()
  const before = await remote.arrivals()
  using env = createTestEnv({ net: { allow: 'localhost', handlers: [http.get(url, () => new Response('mocked'))] } })
  expect([await get(), env.net.requests.length, await remote.arrivals()]).toEqual(['mocked', 1, before])
})

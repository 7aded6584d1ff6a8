import { setupTestEnv } from 'snowglobe/vitest'
import { afterAll, expect, onTestFinished } from 'vitest'
import { elapsed, race, sleep } from '../support/time.ts'
import { startServers } from './servers.mjs'

const DAY = 86_400_000

/** Starts both servers for this file, and lets its tests reach them. */
export async function useServers(options = {}) {
  const servers = await startServers()
  afterAll(servers.stop)
  const socket = `${servers.postgresUnix.host}/.s.PGSQL.${servers.postgres.port}`
  setupTestEnv({ net: { allow: ['127.0.0.1', socket] }, ...options })
  return servers
}

export function closing(client, method = 'end') {
  onTestFinished(() => client[method]())
  return client
}

/** The work takes no virtual time, and afterwards time jumps again. */
export async function expectAwaited(work) {
  const start = elapsed()
  expect(await race(work, 30_000)).toEqual(['work', start])
  await expectIdle()
}

export async function expectIdle() {
  const start = elapsed()
  await sleep(DAY)
  expect(elapsed()).toBe(start + DAY)
}

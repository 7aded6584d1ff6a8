import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'

/** Gives a function that starts a loopback server in another process, and gives its host and port. */
export function useOrigins() {
  let child
  beforeAll(() => void (child = fork(join(import.meta.dirname, '../fixtures/har/origin.mjs'), { execArgv: [] })))
  afterAll(() => void child.kill())
  return () => (child.send('start'), once(child, 'message').then(([host]) => host))
}

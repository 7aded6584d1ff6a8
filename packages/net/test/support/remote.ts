import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'

/** Starts loopback servers in another process for this file. Gives their ports, and the count of all that reached them. */
export function useRemote() {
  const folder = tempFolder({}, afterAll)
  let child
  const remote = { ports: {}, arrivals: () => (child.send('count'), once(child, 'message').then(([count]) => count)) }
  beforeAll(async () => {
    child = fork(join(import.meta.dirname, '../fixtures/remote.mjs'), [folder], { execArgv: [] })
    ;[remote.ports] = await once(child, 'message')
  })
  afterAll(() => void child.kill())
  return remote
}

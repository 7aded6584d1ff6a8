import crypto from 'node:crypto'
import { Server } from 'node:net'
import { unfaked } from '@snowglobe/core'
import { firstProcess } from './at-start.ts'

// Names of local sockets that have no file, and that the system frees when their process ends.
const NAMESPACE = ({ linux: '\0', win32: '\\\\?\\pipe\\' } as Record<string, string | undefined>)[firstProcess.platform]
const MOST_HELD = 64

/**
 * Keeps two runs with one seed from choosing the same temp name. A name has to be chosen before anyone knows whether it
 * will be handed over, so it is reserved without the disk.
 */
export class Reservations {
  readonly #held = new Map<string, Server>()

  /** Returns false if a test that is running now has the name. */
  take(path: string): boolean {
    if (NAMESPACE === undefined || this.#held.size === MOST_HELD || this.#held.has(path)) return true
    return unfaked(() => {
      const address = (name: string): string =>
        `${NAMESPACE}snowglobe-${crypto.createHash('sha1').update(name).digest('hex')}`
      const listen = (name: string): Server =>
        new Server((socket) => socket.destroy())
          .on('error', () => {})
          .listen({ path: address(name), exclusive: true })
          .unref()
      const server = listen(path)
      if (server.listening) return Boolean(this.#held.set(path, server))
      // Where a sandbox forbids listening, every name would seem to be taken.
      const control = listen(`${path} ${process.pid} ${process.hrtime.bigint()}`)
      const isTaken = control.listening
      if (isTaken) control.close()
      return !isTaken
    })
  }

  release(): void {
    unfaked(() => this.#held.forEach((server) => server.close()))
    this.#held.clear()
  }
}

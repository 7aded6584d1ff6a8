import type { Server } from 'node:net'
import { captureSite, currentWorld, describeSite, unfaked, type Patcher } from '@snowglobe/core'
import { OPERATIONS, type Amounts, type Listening } from './protocol.ts'

/** The address that `listen()` is asked for, unless the system is to choose it. */
function addressIn([first]: unknown[]): string | undefined {
  const { port, path } = Object(first) === first ? (first as Record<string, unknown>) : { port: first, path: first }
  if (Number(port) > 0) return `port ${Number(port)}`
  return typeof path === 'string' && Number.isNaN(Number(path)) ? path : undefined
}

function stall(ms: number): void {
  unfaked(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms))
}

/** Reports each fixed address that the process listens on. `delays` may stall it once, while it holds one. */
export function watchListening(patcher: Patcher, delays: Amounts, report: (listening: Listening) => void): void {
  // A port that the system has chosen once is no fixed one when it is asked for by its number.
  const chosen = new Set<string>()
  let hasStalled = false
  patcher.wrap(process.getBuiltinModule('node:net').Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      const address = currentWorld() && addressIn(args)
      const isFixed = address !== undefined && !chosen.has(address)
      if (isFixed) report({ address, where: describeSite(captureSite()) })
      const ms = isFixed && !hasStalled ? delays[`${OPERATIONS.holding} ${address}`] : undefined
      hasStalled ||= ms !== undefined
      const result: unknown = original.apply(this, args)
      if (ms) this.prependOnceListener('listening', () => stall(ms))
      if (address === undefined) noteChosen(this, chosen)
      return result
    }
  })
}

function noteChosen(server: Server, chosen: Set<string>): void {
  const note = (): void => {
    const bound = server.address()
    if (bound && typeof bound === 'object') chosen.add(`port ${bound.port}`)
  }
  if (server.listening) note()
  else server.prependOnceListener('listening', note)
}

import type { Server } from 'node:net'
import { captureSite, currentWorld, describeSite, sleepSync, type Patcher, type World } from '@snowglobe/core'
import { OPERATIONS, refusalOf, type Amounts, type Listening } from './protocol.ts'

/** A port this close to one of the last few that the system chose was made from it. */
const NEAR = { distance: 10, last: 3 }

/** What `listen()` is asked for, unless the system is to choose it. */
function askedIn([first]: unknown[]): number | string | undefined {
  const { port, path } = Object(first) === first ? (first as Record<string, unknown>) : { port: first, path: first }
  if (Number(port) > 0) return Number(port)
  return typeof path === 'string' && Number.isNaN(Number(path)) ? path : undefined
}

function isNear(port: number, chosen: Set<number>): boolean {
  return [...chosen].slice(-NEAR.last).some((other) => Math.abs(other - port) <= NEAR.distance)
}

function refuse(server: Server, port: number, [first, second]: unknown[]): Server {
  const host: unknown = Object(first).host ?? second
  const address = typeof host === 'string' ? host : '::'
  const errno = -process.getBuiltinModule('node:os').constants.errno.EADDRINUSE
  const error = new Error(`listen EADDRINUSE: address already in use ${address}:${port}`)
  Object.assign(error, { code: 'EADDRINUSE', errno, syscall: 'listen', address, port })
  process.nextTick(() => server.emit('error', error))
  return server
}

function noteChosen(server: Server, chosen: Set<number>): void {
  const note = (): void => {
    const bound = server.address()
    if (bound && typeof bound === 'object') chosen.add(bound.port)
  }
  if (server.listening) note()
  else server.prependOnceListener('listening', note)
}

/** Reports each fixed address that the process listens on. `delays` may stall it once while it holds one, or refuse one. */
export function watchListening(patcher: Patcher, delays: Amounts, report: (listening: Listening) => void): void {
  // A port that the system has chosen once is no fixed one when it is asked for by its number.
  const chosen = new Set<number>()
  let hasStalled = false
  const takenPorts = new Set<unknown>()
  // Each test finds one port taken, since several may share the line that listens.
  const refusedIn = new WeakSet<World>()
  patcher.wrap(process.getBuiltinModule('node:net').Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      const world = currentWorld()
      const asked = world && askedIn(args)
      if (!world || asked === undefined || chosen.has(asked as number)) {
        const result: unknown = original.apply(this, args)
        noteChosen(this, chosen)
        return result
      }
      const isPort = typeof asked === 'number'
      const [address, where] = [isPort ? `port ${asked}` : asked, describeSite(captureSite())]
      const listening = { address, where, isNextToChosen: isPort && isNear(asked, chosen) }
      report(listening)
      if (isPort && delays[refusalOf(listening)] && !refusedIn.has(world)) {
        refusedIn.add(world)
        takenPorts.add(asked)
      }
      if (isPort && takenPorts.has(asked)) {
        // As in Node, a second try on the same server calls the first one's callback.
        if (typeof args.at(-1) === 'function') this.once('listening', args.at(-1) as () => void)
        return refuse(this, asked, args)
      }
      const ms = hasStalled ? undefined : delays[`${OPERATIONS.holding} ${address}`]
      hasStalled ||= ms !== undefined
      if (ms) this.prependOnceListener('listening', () => sleepSync(ms))
      return original.apply(this, args)
    }
  })
}

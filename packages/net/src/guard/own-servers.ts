import { errorMonitor } from 'node:events'
import { Server, type AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import { ownSymbol, requirePrivate, shared } from '@snowglobe/core'
import { isLoopback, socketPath, type Target } from '../target.ts'
import { addresses, known, type Listener } from './listeners.ts'

type Protocol = 'tcp' | 'udp'

/** The addresses that this process has listened on and closed. */
const stopped = shared('stopped servers', () => new Map<string, Set<string>>())

/** Servers that are about to listen on a port, each with those who wait for that. */
const starting = shared('starting servers', () => new Set<{ port: number; host: string; waiting: (() => void)[] }>())

const protocolOf = (listener: Listener): Protocol => (listener instanceof Server ? 'tcp' : 'udp')

function addressOf(listener: Listener): AddressInfo | string | null {
  try {
    const address = addresses.get(listener) ?? listener.address()
    if (address && listener instanceof Server && listener.listening) addresses.set(listener, address)
    return address
  } catch {
    return null // A UDP socket that is not bound.
  }
}

/** Notes where a server or a UDP socket is bound, as it is about to close. */
export function noteClosing(listener: Listener): void {
  const bound = addressOf(listener)
  if (!bound) return
  const key = `${protocolOf(listener)} ${typeof bound === 'string' ? socketPath(bound) : bound.port}`
  stopped.set(key, (stopped.get(key) ?? new Set<string>()).add(typeof bound === 'string' ? '' : bound.address))
}

/** Notes a server or a UDP socket of this process, until it closes. */
export function noteListener(listener: Listener): void {
  if (known.has(listener)) return
  known.add(listener)
  ;(listener as Server).once('close', () => known.delete(listener))
}

/** Notes a server that does not listen yet. Given a host, Node looks it up first, even if it is an address. */
export function noteStarting(server: Server, [first, second]: unknown[]): void {
  const { port, host } = (typeof first === 'object' && first ? first : { port: first, host: second }) as Record<
    string,
    unknown
  >
  if (!Number(port) || typeof host !== 'string' || !isThisMachine(host)) return
  const start = { port: Number(port), host, waiting: [] as (() => void)[] }
  const outcomes = ['listening', 'close', errorMonitor] as string[]
  function settle(): void {
    for (const outcome of outcomes) server.off(outcome, settle)
    starting.delete(start)
    for (const callback of start.waiting) process.nextTick(callback)
  }
  starting.add(start)
  for (const outcome of outcomes) server.on(outcome, settle)
}

/** If a server of this process is about to listen at `target`, the callbacks for when it does or has failed to. */
export function startingServer({ host, port }: Target): (() => void)[] | undefined {
  return [...starting].find((start) => start.port === port && reaches(host!, start.host))?.waiting
}

// Node can list the servers that began before the patches, unless they are unref'd.
function findEarlierListeners(): void {
  const list = Reflect.get(process, '_getActiveHandles') as (() => object[]) | undefined
  requirePrivate(list, 'process._getActiveHandles')
  for (const handle of list.call(process)) {
    if (handle instanceof Server || ownSymbol(handle, 'state symbol')) noteListener(handle as Listener)
  }
}

function isThisMachine(host: string): boolean {
  if (isLoopback(host) || /^127\.[\d.]+$/.test(host)) return true
  return (
    /^[\d.]+$|:/.test(host) &&
    Object.values(networkInterfaces()).some((list) => list?.some(({ address }) => address === host))
  )
}

function reaches(host: string, address: string): boolean {
  if (address === '::' || address === '0.0.0.0') return isThisMachine(host)
  return address === host || (isLoopback(address) && isLoopback(host))
}

function answersAt(listener: Listener, { host, port, path }: Target): boolean {
  // A server on a Unix socket keeps its address when it closes.
  const bound = listener instanceof Server && !listener.listening ? null : addressOf(listener)
  if (typeof bound === 'string') return path !== undefined && socketPath(bound) === socketPath(path)
  return bound !== null && host !== undefined && bound.port === port && reaches(host, bound.address)
}

/** Whether this process has listened at `target`, and closed that server. */
export function wasOwnServer({ host, port, path }: Target, protocol: Protocol = 'tcp'): boolean {
  const bound = stopped.get(`${protocol} ${path === undefined ? port : socketPath(path)}`)
  return bound !== undefined && (host === undefined || [...bound].some((address) => reaches(host, address)))
}

/** Whether this process itself listens at `target`. */
export function isOwnServer(target: Target, protocol: Protocol = 'tcp'): boolean {
  if (target.host !== undefined && !isThisMachine(target.host)) return false
  const isListening = (): boolean =>
    [...known].some((listener) => protocolOf(listener) === protocol && answersAt(listener, target))
  if (isListening()) return true
  findEarlierListeners()
  return isListening()
}

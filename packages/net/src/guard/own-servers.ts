import type { Socket as UdpSocket } from 'node:dgram'
import { Server, type AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import { ownSymbol, shared, type Patcher } from '@snowglobe/core'
import { isLoopback, socketPath, type Target } from '../target.ts'

type Listener = Server | UdpSocket

const known = shared('own servers', () => new Set<Listener>())

/** Notes a server or a UDP socket of this process, until it closes. */
export function noteListener(listener: Listener): void {
  if (known.has(listener)) return
  known.add(listener)
  ;(listener as Server).once('close', () => known.delete(listener))
}

export function watchServers(patcher: Patcher): void {
  patcher.wrap(Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      noteListener(this)
      return original.apply(this, args)
    }
  })
}

// Node can list the servers that began before the patches, unless they are unref'd.
function findEarlierListeners(): void {
  const handles = (process as { _getActiveHandles?(): object[] })._getActiveHandles?.() ?? []
  for (const handle of handles) {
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

function answersAt(listener: Listener, { host, port, path }: Target): boolean {
  let bound: AddressInfo | string | null
  try {
    bound = listener.address()
  } catch {
    return false // A UDP socket that is not bound.
  }
  if (typeof bound === 'string') return path !== undefined && socketPath(bound) === socketPath(path)
  if (!bound || host === undefined || bound.port !== port) return false
  if (bound.address === '::' || bound.address === '0.0.0.0') return isThisMachine(host)
  return bound.address === host || (isLoopback(bound.address) && isLoopback(host))
}

/** Whether this process itself listens at `target`. */
export function isOwnServer(target: Target, protocol: 'tcp' | 'udp' = 'tcp'): boolean {
  if (target.host !== undefined && !isThisMachine(target.host)) return false
  const isListening = (): boolean =>
    [...known].some((listener) => listener instanceof Server === (protocol === 'tcp') && answersAt(listener, target))
  if (isListening()) return true
  findEarlierListeners()
  return isListening()
}

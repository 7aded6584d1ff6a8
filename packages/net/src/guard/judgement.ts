import dns from 'node:dns'
import { isIP, Socket, type LookupFunction } from 'node:net'
import { captureSite, type AnyFunction, type ConnectOptions, type Site } from '@snowglobe/core'
import { isTsxPipe } from '../libraries/tsx.ts'
import type { Network } from '../network.ts'
import { connectionError } from '../system-errors.ts'
import { describeTarget, type Target } from '../target.ts'
import { faultUrl, noteConnection } from './connections.ts'
import { currentEscort } from './departures.ts'
import { refusedBy, type Found } from './lookups.ts'
import { isOwnServer, wasOwnServer } from './own-servers.ts'

/** Fails the test for a connection, and gives the error for its client. */
export function refusal(
  network: Network,
  socket: Socket,
  target: Target,
  site: Site,
  note?: string,
): Error | undefined {
  const method = 'encrypted' in socket ? 'TLS' : 'TCP'
  const url = `${target.path === undefined ? 'tcp' : 'unix'}://${describeTarget(target)}`
  return network.refuse({ method, url, target, site, mockable: false, note })
}

/** Decides on a connection to `named`, by the addresses that it would really go to. */
export function judge(
  network: Network,
  socket: Socket,
  named: Target,
  { targets, go, stop }: Found,
  site?: Site,
): void {
  const own = targets.filter((target) => isOwnServer(target) || isTsxPipe(target))
  const passable = (): Target[] =>
    network.allows(named) ? targets : targets.filter((target) => own.includes(target) || network.allows(target))
  const isStopped = (): boolean => targets.every((target) => wasOwnServer(target))

  function decide(): void {
    const [code, chosen] = [network.faults.take(faultUrl(named)), passable()]
    if (code) return network.world.live ? stop(connectionError(code, named)) : undefined
    if (chosen.length > 0) {
      const target = network.allows(named) ? named : chosen[0]!
      noteConnection({ target, isOwn: chosen.every((each) => own.includes(each)), socket, user: network })
      return go(chosen)
    }
    if (isStopped()) {
      network.noteStopped(named)
      return stop(refusedBy(targets))
    }
    const error = refusal(network, socket, named, site ?? captureSite())
    if (error) stop(error)
  }

  const escort = currentEscort()
  if (!escort) return decide()
  const chosen = passable()
  const isOwn = chosen.length > 0 ? chosen.every((each) => own.includes(each)) : isStopped()
  const departure = { target: named, socket, isOwn, isPermitted: isOwn || chosen.length > 0 }
  if (!escort.intercepts({ ...departure, resume: decide, cancel: stop })) decide()
}

/** The lookup whose answer decides where the connection goes, if its name does not. */
export function decidingLookup(
  network: Network,
  { lookup }: ConnectOptions,
  target: Target,
): LookupFunction | undefined {
  if (target.host === undefined || isIP(target.host)) return undefined
  if (typeof lookup === 'function') return lookup
  // The error for `localhost` names each of its addresses.
  return wasOwnServer(target) && !isOwnServer(target) && !network.allows(target)
    ? (dns.lookup as LookupFunction)
    : undefined
}

/**
 * Lets Node ready a socket that is about to fail, with a lookup that never answers. Node revives a socket that is
 * connected anew, and HTTP/2 takes one with no handle for a stream that is open already.
 */
export function connectToNothing(socket: Socket, connect: AnyFunction, onConnect: unknown): void {
  const host: unknown = Reflect.get(socket, '_host')
  connect.call(socket, { host: 'nothing.invalid', port: 1, lookup() {} }, onConnect)
  Reflect.set(socket, '_host', host)
}

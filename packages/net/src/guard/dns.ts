import dns from 'node:dns'
import { isIP } from 'node:net'
import { captureSite, type AnyFunction, type Patcher } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { hostTarget, isLoopback, type Target } from '../target.ts'
import { currentEscort } from './departures.ts'
import { isOwnServer } from './own-servers.ts'

const isQuery = (name: string): boolean => name.startsWith('resolve') || name === 'reverse'

function resolversOf(resolver: Partial<Pick<typeof dns, 'getServers'>> | undefined): Target[] {
  return (resolver?.getServers ? resolver.getServers() : dns.getServers()).map((server) => {
    const [, host, port = 53] = (isIP(server) ? null : /^(.*):(\d+)$/.exec(server)) ?? [undefined, server]
    return hostTarget(host, port)
  })
}

interface Query {
  name: string
  resolver: unknown
  host: unknown
  go(): unknown
  stop(error: Error): void
}

type Asking = (go: Query['go'], stop: Query['stop']) => boolean

/** Returns false if the query has not been let go at once. It then ends through `go` or `stop`, or never. */
function mayAsk({ name, resolver, host, go, stop }: Query): boolean {
  const network = currentNetwork()
  if (!network || typeof host !== 'string' || host === '') return true
  const target = hostTarget(host)
  // The system answers these itself.
  if (name === 'lookup' ? isIP(host) || isLoopback(target.host!) : name === 'lookupService' && isLoopback(host))
    return true
  const resolvers = isQuery(name) ? resolversOf(resolver as undefined) : []
  const areAll = (test: (server: Target) => boolean): boolean => resolvers.length > 0 && resolvers.every(test)
  if (areAll((server) => isOwnServer(server, 'udp'))) return true
  const isPermitted = network.allows(target) || areAll((server) => isOwnServer(server, 'udp') || network.allows(server))
  const departure = { target, isOwn: false, isPermitted, isQuery: true, cancel: stop }
  const refuse = (): void => {
    const error = network.refuse({ method: 'DNS', url: `dns:${host}`, target, site: captureSite(), mockable: false })
    if (error) stop(error)
  }
  if (currentEscort()?.intercepts({ ...departure, resume: isPermitted ? go : refuse })) return false
  if (!isPermitted) refuse()
  return isPermitted
}

/** Guards lookups and queries. One passes if its name is allowed, or every resolver that it would ask. */
export function guardDns(patcher: Patcher): void {
  function guard(target: object, call: (ask: Asking, original: () => unknown, args: unknown[]) => unknown): void {
    for (const name of Object.getOwnPropertyNames(target).filter((key) => isQuery(key) || key.startsWith('lookup'))) {
      patcher.wrap(target, name, (original) => {
        return function (this: unknown, ...args: unknown[]) {
          // The module's own functions belong to the default resolver, whatever they are called on.
          const resolver = 'getServers' in target && 'lookup' in target ? target : this
          const ask: Asking = (go, stop) => mayAsk({ name, resolver, host: args[0], go, stop })
          return call(ask, () => original.apply(this, args), args)
        }
      })
    }
  }
  for (const target of [dns, dns.Resolver.prototype]) {
    guard(target, (ask, original, args) =>
      ask(original, (error) => process.nextTick(args.at(-1) as AnyFunction, error)) ? original() : {},
    )
  }
  for (const target of [dns.promises, dns.promises.Resolver.prototype]) {
    guard(target, (ask, original) => {
      let mayGo = false
      const held = new Promise((resolve, reject) => (mayGo = ask(() => resolve(original()), reject)))
      return mayGo ? original() : held
    })
  }
}

import dns from 'node:dns'
import { isIP } from 'node:net'
import { captureSite, type AnyFunction, type Patcher } from '@snowglobe/core'
import { currentNetwork } from '../network.ts'
import { hostTarget, isLoopback, type Target } from '../target.ts'
import { isOwnServer } from './own-servers.ts'

const isQuery = (name: string): boolean => name.startsWith('resolve') || name === 'reverse'

function resolversOf(resolver: Partial<Pick<typeof dns, 'getServers'>> | undefined): Target[] {
  return (resolver?.getServers ? resolver.getServers() : dns.getServers()).map((server) => {
    const [, host, port = 53] = (isIP(server) ? null : /^(.*):(\d+)$/.exec(server)) ?? [undefined, server]
    return hostTarget(host, port)
  })
}

function refusal(name: string, self: unknown, host: unknown): Error | undefined {
  const network = currentNetwork()
  if (!network || typeof host !== 'string' || host === '') return undefined
  const target = hostTarget(host)
  // The system answers these itself.
  if (name === 'lookup' ? isIP(host) || isLoopback(target.host!) : name === 'lookupService' && isLoopback(host))
    return undefined
  if (network.allows(target)) return undefined
  const resolvers = isQuery(name) ? resolversOf(self as undefined) : []
  if (resolvers.length > 0 && resolvers.every((server) => isOwnServer(server, 'udp') || network.allows(server)))
    return undefined
  return network.refuse({ method: 'DNS', url: `dns:${host}`, target, site: captureSite(), mockable: false })
}

/** Guards lookups and queries. One passes if its name is allowed, or every resolver that it would ask. */
export function guardDns(patcher: Patcher): void {
  function guard(target: object, fail: (error: Error, args: unknown[]) => unknown): void {
    for (const name of Object.getOwnPropertyNames(target).filter((key) => isQuery(key) || key.startsWith('lookup'))) {
      patcher.wrap(target, name, (original) => {
        return function (this: unknown, ...args: unknown[]) {
          // The module's own functions belong to the default resolver, whatever they are called on.
          const error = refusal(name, 'getServers' in target && 'lookup' in target ? target : this, args[0])
          return error ? fail(error, args) : original.apply(this, args)
        }
      })
    }
  }
  const callBack = (error: Error, args: unknown[]): object => (process.nextTick(args.at(-1) as AnyFunction, error), {})
  for (const target of [dns, dns.Resolver.prototype]) guard(target, callBack)
  for (const target of [dns.promises, dns.promises.Resolver.prototype]) guard(target, (error) => Promise.reject(error))
}

// A pool opens connections and sets timers in whichever test happens to need them, and they stay the pool's.
import { shared, type Leak, type Site } from '@snowglobe/core'
import { isTarn } from '../libraries/tarn.ts'
import type { Connection } from './connection.ts'
import type { Leftover } from './leftover.ts'
import { isInMaker, librariesOf } from './packages.ts'

/** The connections that are open, whoever opened them. */
export const openConnections: Set<Connection> = shared('open connections', () => new Set<Connection>())

/** Pools for any kind of resource, which are not on the stack when they have one made. */
const isGenericPool = (library: string): boolean => library.includes('pool') || isTarn(library)

/**
 * The leak of a connection that a test has opened and not closed. `made` are the sites at which the test made event
 * emitters, as clients and pools are: a connection of a client that the test made itself is surely the test's.
 */
export function leftoverOf(connection: Connection, made: Iterable<Site>): Leftover | undefined {
  const what = connection.describe()
  if (!what) return undefined
  const opener = connection.libraries.at(-1)
  const isOwn = !opener || [...made].some((site) => librariesOf(site).includes(opener) && isInMaker(site))
  connection.isLeak = isOwn
  const isPooled = (): boolean => [...openConnections].some((other) => other.isShared && other.resembles(connection))
  const remains = (): boolean => !!connection.describe() && !connection.isShared && (isOwn || !isPooled())
  return { what, site: connection.site, lasting: true, kind: 'open', remains, mayBeShared: !isOwn }
}

/** Whether a library set that timer to look after a connection that is shared, or that it is closing. */
export function isPoolTimer({ what, site }: Leak): boolean {
  const setters = /^a set(Timeout|Interval)/.test(what) ? librariesOf(site) : []
  if (setters.length === 0) return false
  return [...openConnections].some(({ isLeak, isHttp, libraries }) => {
    if (isLeak || isHttp || libraries.length === 0) return false
    return libraries.includes(setters[0]!) || isGenericPool(setters[0]!)
  })
}

import { shared, type Patcher, type Realm } from '@snowglobe/core'

/** Under Jest, a test's DOM and libraries live in another realm than ours. */
export const realms: Set<Realm> = shared('realms of the network', () => new Set([globalThis]))

/** Includes a realm for as long as its patches stand. */
export function trackRealm(patcher: Patcher, realm: Realm): void {
  if (realms.has(realm)) return
  realms.add(realm)
  patcher.onUndo(() => realms.delete(realm))
}

/** What the relative URL of a handler is resolved against. */
export function pageUrl(): string | undefined {
  return [...realms].map((realm) => (realm as { location?: { href: string } }).location?.href).find(Boolean)
}

// msw's setupServer and nock intercept requests too, through @mswjs/interceptors.
import { shared, type Realm } from '@snowglobe/core'
import { realms } from '../realms.ts'

const order = shared('order of interceptors', () => ({ theirsCameFirst: false }))

/** Whether such a tool is at work, in front of us or behind. */
export function anotherToolIsActive(): boolean {
  return [...realms].some(isActiveIn)
}

function isActiveIn(realm: Realm): boolean {
  const registry = Reflect.get(realm, '__MSW_INTERCEPTORS_REGISTRY') as Map<symbol, { readyState?: string }> | undefined
  const isCurrent = registry?.get(Symbol.for('socket-interceptor'))?.readyState === 'ACTIVE'
  // Older versions keep each running interceptor on the global object.
  return (
    isCurrent ||
    Object.getOwnPropertySymbols(realm).some((key) =>
      /^(setup-server|client-request-interceptor|nock-interceptor)$/.test(key.description ?? ''),
    )
  )
}

/** Call it as our patches go in. */
export function noteOtherTools(): void {
  order.theirsCameFirst = anotherToolIsActive()
}

/** Whether such a tool stands between the clients and us. Requests are then its own, and we guard what it lets through. */
export function anotherToolIsInFront(): boolean {
  return !order.theirsCameFirst && anotherToolIsActive()
}

/** A line for the error of an unmocked request, if such a tool may explain it. */
export function otherToolNote(): string | undefined {
  if (!anotherToolIsActive()) return undefined
  return order.theirsCameFirst
    ? "msw's setupServer or nock was started before the env, and never saw it. Move those mocks to net: { handlers }, or use net: false."
    : "msw's setupServer or nock took it first, and had no mock for it. Mock it there, or move those mocks to net: { handlers }."
}

/** Whether an agent is one that msw 2 or nock 14 has put in, to answer the request itself. */
export function isMockAgent(agent: object): boolean {
  return /^Mock(Https)?Agent$/.test(agent.constructor?.name)
}

import type { Socket } from 'node:net'
import { ownSymbol, requirePrivate } from '@snowglobe/core'
import { undiciInUse } from './undici-bodies.ts'

/** What each of undici's own classes always holds. A dispatcher of any other class may hold nothing. */
const PARTS: Record<string, string[] | undefined> = {
  Agent: ['clients'],
  Pool: ['clients'],
  Client: ['url', 'queue', 'running index'],
}

/** What one of undici's objects keeps under a symbol of that name. */
export function partOf(object: unknown, name: string): unknown {
  if (typeof object !== 'object' || !object) return undefined
  const [key, kind] = [ownSymbol(object, name), object.constructor?.name]
  const isUndicis = /^(Dispatcher|Pool)Base$/.test(Object.getPrototypeOf(object.constructor ?? {})?.name)
  if (isUndicis && PARTS[kind]?.includes(name))
    requirePrivate(key, `the symbol '${name}' of its ${kind}`, undiciInUse())
  return key && Reflect.get(object, key)
}

/** Whether a socket waits in undici's pool for a request. It stays ref'd for a while after its last. */
export function isIdleInUndici(socket: Socket): boolean {
  const client = partOf(socket, 'client')
  const queue = partOf(client, 'queue') as unknown[] | undefined
  return queue !== undefined && queue.length === partOf(client, 'running index')
}

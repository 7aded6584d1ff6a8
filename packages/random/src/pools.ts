// Some libraries fill one large buffer, and serve ids from it for many tests to come. Hiding its length makes them
// fill it again, so that the next id comes from the current seed.
import { captureSite, framesOf, shared } from '@snowglobe/core'
import { isNanoid } from './libraries/nanoid.ts'
import { isUuid } from './libraries/uuid.ts'

const SMALLEST_POOL = 128

const pools = shared('pools of random bytes', () => new Set<object>())

/** Call it before a buffer is filled, with or without a seed. */
export function noteFill(buffer: unknown): void {
  if (!ArrayBuffer.isView(buffer) || buffer.byteLength < SMALLEST_POOL || pools.has(buffer)) return
  const [caller] = framesOf(captureSite(6))
  if (!caller || !(isNanoid(caller.file) || isUuid(caller.file))) return
  Reflect.deleteProperty(buffer, 'length')
  pools.add(buffer)
}

/** Makes the libraries discard the bytes that they have in store. */
export function drainPools(): void {
  if (pools.size === 0) return
  for (const pool of pools) Object.defineProperty(pool, 'length', { value: 0, configurable: true })
  pools.clear()
}

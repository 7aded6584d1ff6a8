import { captureSite, framesOf, shared } from '@snowglobe/core'

// nanoid and uuid fill one large buffer, and serve ids from it for many tests to come. Both fill it again when its
// `length` is too short for the next id, so hiding the length makes the next id come from the current seed.
const POOLING_PACKAGE = /[\\/]node_modules[\\/](nanoid|uuid)[\\/]/
const SMALLEST_POOL = 128

const pools = shared('pools of random bytes', () => new Set<object>())

/** Call it before a buffer is filled, with or without a seed. */
export function noteFill(buffer: unknown): void {
  if (!ArrayBuffer.isView(buffer) || buffer.byteLength < SMALLEST_POOL || pools.has(buffer)) return
  const [caller] = framesOf(captureSite(6))
  if (!caller || !POOLING_PACKAGE.test(caller.file)) return
  Reflect.deleteProperty(buffer, 'length')
  pools.add(buffer)
}

/** Makes the libraries discard the bytes that they have in store. */
export function drainPools(): void {
  if (pools.size === 0) return
  for (const pool of pools) Object.defineProperty(pool, 'length', { value: 0, configurable: true })
  pools.clear()
}

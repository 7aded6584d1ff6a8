import crypto from 'node:crypto'
import { real, unfaked, type AnyFunction, type Patcher } from '@snowglobe/core'
import { noteFill } from './pools.ts'
import { currentRandom } from './seeded-random.ts'
import type { Stream } from './stream.ts'

// Each seeded function first calls the real one, so that arguments are checked, and errors worded, by Node itself.

function streamFor(label: 'bytes' | 'int' | 'uuid'): Stream | undefined {
  const random = currentRandom()
  return random?.crypto ? random.stream(`crypto ${label}`) : undefined
}

/** `offset` and `size` count elements, as in `randomFill()`. */
function overwrite(stream: Stream | undefined, target: ArrayBufferView | ArrayBuffer, offset = 0, size?: number): void {
  const view = ArrayBuffer.isView(target) ? target : new Uint8Array(target)
  const unit = (view as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1
  const length = size === undefined ? view.byteLength - offset * unit : size * unit
  stream?.fill(new Uint8Array(view.buffer, view.byteOffset + offset * unit, length))
}

/** Serves the callback form from `draw` too, so that values come in the order of the calls. */
function withCallback(original: AnyFunction, draw: AnyFunction): AnyFunction {
  return (...args: unknown[]) => {
    const callback = args.at(-1)
    if (!currentRandom()?.crypto) return original(...args)
    if (typeof callback !== 'function' || args.length === 1) return draw(...args)
    const value: unknown = draw(...args.slice(0, -1))
    real.setImmediate(() => callback(null, value))
    return undefined
  }
}

function seededUuid(original: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    const unseeded: string = unfaked(() => original.apply(this, args))
    return streamFor('uuid')?.uuid() ?? unseeded
  }
}

/** Patches the random bytes, ints and UUIDs of `node:crypto`. */
export function patchNodeCrypto(patcher: Patcher): void {
  patcher.wrap(crypto, 'randomBytes', (original) =>
    withCallback(original, (...args) => streamFor('bytes')!.fill(original(...args))),
  )
  patcher.wrap(crypto, 'randomFillSync', (original) => (buffer: ArrayBuffer, offset?: number, size?: number) => {
    noteFill(buffer)
    original(buffer, offset, size)
    overwrite(streamFor('bytes'), buffer, offset, size)
    return buffer
  })
  patcher.wrap(crypto, 'randomFill', (original) => {
    const seeded = withCallback(original, crypto.randomFillSync)
    return (...args: unknown[]) => (typeof args.at(-1) === 'function' ? seeded : original)(...args)
  })
  patcher.wrap(crypto, 'randomInt', (original) =>
    withCallback(original, (...args: number[]) => {
      original(...args)
      const [min = 0, max = 0] = args[1] === undefined ? [0, args[0]] : args
      return min + streamFor('int')!.below(max - min)
    }),
  )
  patcher.wrap(crypto, 'randomUUID', seededUuid)
  patcher.wrap(crypto, 'randomUUIDv7', (original) => (...args: unknown[]) => {
    const unseeded: string = original(...args)
    return streamFor('uuid')?.uuid(currentRandom()!.supplies.now()) ?? unseeded
  })
}

/** Patches Node's Web Crypto, or a DOM's. */
export function patchWebCrypto(patcher: Patcher, webCrypto: object): void {
  const prototype: object = Object.getPrototypeOf(webCrypto)
  patcher.wrap(prototype, 'randomUUID', seededUuid)
  patcher.wrap(prototype, 'getRandomValues', (original) => {
    return function (this: unknown, ...args: [ArrayBufferView]) {
      noteFill(args[0])
      // A DOM's calls Node's, which must not draw as well.
      unfaked(() => original.apply(this, args))
      overwrite(streamFor('bytes'), args[0])
      return args[0]
    }
  })
}

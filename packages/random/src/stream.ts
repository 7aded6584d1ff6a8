import { loadPackage } from '@snowglobe/core'
import type { PRNG } from 'seedrandom'
import { deriveSeed, type LazySeed } from './seed.ts'

/** One sequence of random values. Seeds are public API: what each method draws must never change. */
export class Stream {
  readonly #generator: PRNG

  constructor(seed: string) {
    // The one algorithm loads in a fraction of the time that all of seedrandom takes.
    this.#generator = loadPackage<(seed: string) => PRNG>('seedrandom/lib/alea.js', import.meta.url)(seed)
  }

  /** In [0, 1), with 53 random bits. */
  float(): number {
    return this.#generator.double()
  }

  /** A whole number in [0, size), with no bias. `size` is at most 2 ** 53. */
  below(size: number): number {
    const limit = 2 ** 53 - (2 ** 53 % size)
    for (;;) {
      const draw = this.float() * 2 ** 53
      if (draw < limit) return draw % size
    }
  }

  fill<Bytes extends Uint8Array>(bytes: Bytes): Bytes {
    let word = 0
    for (let index = 0; index < bytes.byteLength; index++) {
      word = index % 4 === 0 ? this.#generator.int32() : word >>> 8
      bytes[index] = word
    }
    return bytes
  }

  /** A version 4 UUID or, given epoch milliseconds, a version 7 one. */
  uuid(time?: number): string {
    const bytes = this.fill(Buffer.alloc(16))
    if (time !== undefined) bytes.writeUIntBE(time, 0, 6)
    bytes[6] = (bytes[6]! & 0x0f) | (time === undefined ? 0x40 : 0x70)
    bytes[8] = (bytes[8]! & 0x3f) | 0x80
    return bytes.toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  }
}

/** The streams of one seed. Each label has its own, so that drawing from one never moves another. */
export class Streams {
  #seed: LazySeed
  readonly #byLabel = new Map<string, Stream>()

  constructor(seed: LazySeed) {
    this.#seed = seed
  }

  get seed(): string {
    return typeof this.#seed === 'string' ? this.#seed : (this.#seed = this.#seed())
  }

  get(label: string): Stream {
    let stream = this.#byLabel.get(label)
    if (!stream) this.#byLabel.set(label, (stream = new Stream(deriveSeed(this.seed, label))))
    return stream
  }

  restart(seed: LazySeed): void {
    this.#seed = seed
    this.#byLabel.clear()
  }
}

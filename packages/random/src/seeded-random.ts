import { currentFake, type FakeInstance, type Supplies, type World, type Key } from '@snowglobe/core'
import { createControls, type RandomControls } from './controls.ts'
import { drainPools } from './pools.ts'
import type { LazySeed } from './seed.ts'
import { Streams, type Stream } from './stream.ts'

/** The `random` option. */
export interface RandomOptions {
  /** Whether `node:crypto` and Web Crypto follow the seed too. Default: `true`. */
  crypto?: boolean
}

/** Checked {@link RandomOptions}, with the seed. */
export interface RandomSettings extends RandomOptions {
  seed?: LazySeed
}

/** One world's random numbers. */
export class SeededRandom implements FakeInstance<RandomSettings, RandomControls> {
  readonly world: World
  readonly supplies: Supplies
  crypto = true
  readonly #streams = new Streams('0')
  readonly #given = new Set<unknown>()
  #math: Stream | undefined
  #controls: RandomControls | undefined

  constructor(world: World, supplies: Supplies) {
    this.world = world
    this.supplies = supplies
  }

  get controls(): RandomControls {
    return (this.#controls ??= createControls(this.#streams, () => (this.world.used.random = true), this.#given))
  }

  configure({ seed, crypto }: RandomSettings): void {
    this.crypto = crypto ?? this.crypto
    if (seed === undefined) return
    this.#streams.restart(seed)
    this.#given.clear()
    drainPools()
    this.#math = undefined
  }

  close(): void {
    drainPools()
  }

  stream(label: string): Stream {
    this.world.used.random = true
    return this.#streams.get(label)
  }

  mathRandom(): number {
    this.world.used.random = true
    return (this.#math ??= this.#streams.get('Math.random')).float()
  }
}

const RANDOM: Key<SeededRandom> = 'random'

/** The instance that answers the current call. */
export function currentRandom(): SeededRandom | undefined {
  return currentFake(RANDOM)
}

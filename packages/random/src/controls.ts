import { checkCount, checkFunction, invalidOption } from '@snowglobe/core'
import { deriveSeed, parseSeed } from './seed.ts'
import { Streams } from './stream.ts'

/** `env.random`. It has a stream of its own, so a draw here does not move what the code under test draws. */
export interface RandomControls {
  /** A number from 0 up to, but not including, 1. */
  float(): number
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number
  /** One item of a list that is not empty. */
  pick<T>(items: readonly T[]): T
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[]
  /** `count` random bytes. */
  bytes(count: number): Buffer
  /** A version 4 UUID. */
  uuid(): string
  /** Calls `draw` until it gives a value that `unique()` has not yet given here. Objects compare by their JSON. */
  unique<T>(draw: () => T): T
  /** An independent generator, which depends only on the seed and `label`. */
  fork(label: string | number): RandomControls
}

const UNIQUE_ATTEMPTS = 100_000

function checkList(control: string, items: unknown, least: number): void {
  if (Array.isArray(items) && items.length >= least) return
  throw invalidOption(
    `list for ${control}()`,
    items,
    least > 0 ? 'Give an array with an item in it.' : 'Give an array.',
  )
}

/** `onDraw` is told of every use. `given` holds the values that `unique()` has returned. */
export function createControls(streams: Streams, onDraw: () => void, given: Set<unknown> = new Set()): RandomControls {
  const stream = () => {
    onDraw()
    return streams.get('controls')
  }
  return {
    float: () => stream().float(),
    int(min, max) {
      if (![min, max, max - min].every(Number.isSafeInteger) || min > max) {
        throw invalidOption(
          'range for int()',
          [min, max],
          'Give two whole numbers, the smaller first, under 2 ** 53 apart.',
        )
      }
      return min + stream().below(max - min + 1)
    },
    pick(items) {
      checkList('pick', items, 1)
      return items[stream().below(items.length)]!
    },
    shuffle(items) {
      checkList('shuffle', items, 0)
      const copy = [...items]
      for (let last = copy.length - 1; last > 0; last--) {
        const other = stream().below(last + 1)
        ;[copy[last], copy[other]] = [copy[other]!, copy[last]!]
      }
      return copy
    },
    bytes: (count) => stream().fill(Buffer.alloc(checkCount('count for bytes()', count, 0))),
    uuid: () => stream().uuid(),
    unique(draw) {
      checkFunction('argument of unique()', draw)
      for (let attempt = 0; attempt < UNIQUE_ATTEMPTS; attempt++) {
        const value = draw()
        const key = typeof value === 'object' ? `object:${JSON.stringify(value)}` : value
        if (given.has(key)) continue
        given.add(key)
        return value
      }
      const fix = `It gave no new value in ${UNIQUE_ATTEMPTS} tries. Widen its range, or draw from a fork().`
      throw invalidOption('argument of unique()', draw, fix)
    },
    fork: (label) =>
      createControls(new Streams(deriveSeed(streams.seed, 'fork', parseSeed('label for fork()', label))), onDraw),
  }
}

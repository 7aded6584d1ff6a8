import { hasFailed, type Trial } from '../trials.ts'
import type { VariedInput } from './varied-input.ts'

/** The fewest seeds that find a failure of one in ten with 99% probability: 0.9 ** 44 is below 0.01. */
export const DEFAULT_SEEDS = 44

/** The `index`th seed of a shake, from 1. */
export function seedOf(base: string, index: number): string {
  return /^\d{1,15}$/.test(base) ? String(Number(base) + index) : `${base}-${index}`
}

function trialsOf(base: string, first: number, last: number): Trial[] {
  const seeds = Array.from({ length: last - first + 1 }, (_, index) => seedOf(base, first + index))
  return seeds.map((seed) => ({ variation: { seed }, label: seed }))
}

/** The seeds that come after the usual ones, up to the `last`. */
export function rareSeeds(base: string, last: number): Trial[] {
  return trialsOf(base, DEFAULT_SEEDS + 1, last)
}

/** Varies the seed, `count` times. */
export function seedInput(base: string, count: number = DEFAULT_SEEDS): VariedInput {
  return {
    cause: 'seed',
    affects: (test) => test.reads('random'),
    affectsImports: (test) => test.first.usedOutside!.includes('random'),
    needsAllTrials: 'later',
    trials: () => trialsOf(base, 1, count),
    explain(_, tried) {
      const failures = tried.filter(hasFailed)
      const { variation, label } = failures[0]!
      const share = (failures.length / tried.filter(({ attempt }) => attempt).length) * 100
      return {
        variation,
        detail: `Fails for ${share < 1 ? share.toPrecision(1) : Math.round(share)}% of seeds, such as ${label}.`,
      }
    },
  }
}

import { hasFailed } from '../trials.ts'
import type { VariedInput } from './varied-input.ts'

/** The fewest seeds that find a failure of one in ten with 99% probability: 0.9 ** 44 is below 0.01. */
export const DEFAULT_SEEDS = 44

/** The `index`th seed of a shake, from 1. */
export function seedOf(base: string, index: number): string {
  return /^\d{1,15}$/.test(base) ? String(Number(base) + index) : `${base}-${index}`
}

/** Varies the seed, `count` times. */
export function seedInput(base: string, count: number): VariedInput {
  const seeds = Array.from({ length: count }, (_, index) => seedOf(base, index + 1))
  return {
    cause: 'seed',
    affects: (test) => test.reads('random'),
    affectsImports: (test) => test.first.usedOutside!.includes('random'),
    needsAllTrials: 'later',
    trials: () => seeds.map((seed) => ({ variation: { seed }, label: seed })),
    explain(_, tried) {
      const failures = tried.filter(hasFailed)
      const { variation, label } = failures[0]!
      return {
        variation,
        detail: `Fails for ${Math.round((failures.length / tried.length) * 100)}% of seeds, such as ${label}.`,
      }
    },
  }
}

import { hasFailed } from '../trials.ts'
import type { VariedInput } from './varied-input.ts'

/** The fewest seeds that find a failure of one in ten with 99% probability: 0.9 ** 44 is below 0.01. */
const DEFAULT_SEEDS = 44
/** Likewise for a failure of one in two hundred. */
const MOST_SEEDS = 919

/** The `index`th seed of a shake, from 1. */
export function seedOf(base: string, index: number): string {
  return /^\d{1,15}$/.test(base) ? String(Number(base) + index) : `${base}-${index}`
}

/** Varies the seed, `count` times. With no count, a quick test gets more seeds than others. */
export function seedInput(base: string, count: number | undefined): VariedInput {
  const seeds = Array.from({ length: count ?? MOST_SEEDS }, (_, index) => seedOf(base, index + 1))
  const trials = seeds.map((seed) => ({ variation: { seed }, label: seed }))
  return {
    cause: 'seed',
    affects: (test) => test.reads('random'),
    affectsImports: (test) => test.first.usedOutside!.includes('random'),
    needsAllTrials: 'later',
    trials: () => trials.slice(0, count ?? DEFAULT_SEEDS),
    spareTrials: count === undefined ? trials.slice(DEFAULT_SEEDS) : undefined,
    explain(_, tried) {
      const failures = tried.filter(hasFailed)
      const { variation, label } = failures[0]!
      const share = (failures.length / tried.length) * 100
      return {
        variation,
        detail: `Fails for ${share < 1 ? share.toPrecision(1) : Math.round(share)}% of seeds, such as ${label}.`,
      }
    },
  }
}

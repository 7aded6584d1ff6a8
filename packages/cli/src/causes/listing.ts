import { hasFailed } from '../trials.ts'
import { seedOf } from './seed.ts'
import type { VariedInput } from './varied-input.ts'

const SHUFFLES = 7
const MOST_NAMED = 3

/** Varies the order in which folders list their names. */
export function listingInput(base: string): VariedInput {
  const orders = ['reversed', ...Array.from({ length: SHUFFLES }, (_, index) => seedOf(base, index + 1))]
  return {
    cause: 'listing',
    affects: (test) => test.reads('listing'),
    affectsImports: () => false,
    trials: () => orders.map((listing) => ({ variation: { listing }, label: listing })),
    explain(test, tried) {
      const { variation, attempt } = tried.find(hasFailed)!
      const events = (attempt!.events?.length ? attempt!.events : test.first.events!).filter(
        ({ kind }) => kind === 'listing',
      )
      const listings = [...new Set(events.map(({ text, where }) => (where ? `${text}, listed at ${where}` : text)))]
      const others = listings.length > MOST_NAMED ? `; or of ${listings.length - MOST_NAMED} more folders` : ''
      return {
        variation,
        detail: `Depends on the order of ${listings.slice(0, MOST_NAMED).join('; or of ')}${others}.`,
      }
    },
  }
}

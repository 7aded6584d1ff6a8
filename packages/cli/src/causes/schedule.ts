import type { SeenEvent } from '@snowglobe/env/shake'
import type { Test } from '../suite.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import type { VariedInput } from './varied-input.ts'

const DRAWS = 10
/** The longest delays: one that only lets other work go first, and one in milliseconds. */
const [REORDER, SLOW] = [0.05, 100]
const ALL_ALIKE = 'all alike'
const MOST_TRIED = 24

const named = ({ text, where }: SeenEvent): string => text.replace(/ #1$/, '') + (where ? ` (${where})` : '')
const isCompletion = ({ kind }: SeenEvent): boolean => kind === 'done' || kind === 'timer'

/** How a delayed operation came to be out of its usual order, if it did. */
function describeOvertaking(test: Test, { attempt }: Tried, operation: string): string | undefined {
  const [usual, seen] = [test.first.events!.filter(isCompletion), (attempt!.events ?? []).filter(isCompletion)]
  const position = (events: SeenEvent[]): number => events.findIndex(({ text }) => text === operation)
  const late = usual[position(usual)]
  if (!late) return undefined
  const usuallyBefore = usual.slice(0, position(usual)).map(({ text }) => text)
  const overtaker = (position(seen) < 0 ? seen : seen.slice(0, position(seen))).find(({ text }) => {
    const index = usuallyBefore.indexOf(text)
    return index < 0 || usuallyBefore.splice(index, 1).length === 0
  })
  if (overtaker) return `${named(late)} finishes after ${named(overtaker)}`
  return position(seen) < 0 ? `the test does not wait for ${named(late)}` : undefined
}

function describe(test: Test, tried: Tried): string[] {
  return Object.keys(tried.attempt!.delays ?? {}).flatMap(
    (operation) => describeOvertaking(test, tried, operation) ?? [],
  )
}

export function scheduleInput(base: string): VariedInput {
  const offset = [...base].reduce((sum, char) => (sum * 31 + char.codePointAt(0)!) % 1e6, 0) * DRAWS
  const draws = Array.from({ length: DRAWS }, (_, index) => offset + index + 1)
  const trials: Trial[] = [
    { variation: { delays: { draw: 0, most: 1 } }, label: ALL_ALIKE },
    ...[REORDER, SLOW].flatMap((most) =>
      draws.map((draw) => ({ variation: { delays: { draw, most } }, label: String(most) })),
    ),
  ]
  return {
    cause: 'schedule',
    affects: (test) => test.first.events!.some(({ kind }) => kind === 'done'),
    affectsImports: () => false,
    trials: () => trials,

    async explain(test, tried, more) {
      // A test that counts virtual milliseconds fails under any latency. Only a change of order can be held against it.
      const countsTime = hasFailed(tried[0]!) && describe(test, tried[0]!).length === 0
      const failures = tried.filter(
        (trial) =>
          hasFailed(trial) && (!countsTime || trial.label === String(REORDER)) && describe(test, trial).length > 0,
      )
      const size = ({ attempt }: Tried): number => Object.keys(attempt!.delays!).length
      let [best] = failures.sort((a, b) => size(a) - size(b))
      // Try each delay alone, and all but each, until no delay can be dropped.
      while (best && size(best) > 1) {
        const delays = Object.entries(best.attempt!.delays!).slice(0, MOST_TRIED)
        const subsets = [
          ...delays.map((delay) => [delay]),
          ...(delays.length > 2 ? delays.map((_, index) => delays.toSpliced(index, 1)) : []),
        ]
        const results = await more(
          subsets.map((subset) => ({ variation: { delays: Object.fromEntries(subset) }, label: '' })),
        )
        const smaller = results.find((trial) => hasFailed(trial) && describe(test, trial).length > 0)
        if (!smaller) break
        best = smaller
      }
      return (
        best && {
          variation: { delays: best.attempt!.delays! },
          detail: `Fails when ${describe(test, best).slice(0, 3).join(', and ')}.`,
        }
      )
    },
  }
}

import type { Amounts } from '@snowglobe/env/shake'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import type { Lab } from './varied-input.ts'

/** The part of a variation, and of an attempt, that holds amounts. */
type Field = 'delays' | 'timing'

/** The amounts that a trial applied. */
export const appliedIn = ({ attempt }: Tried, field: Field): Amounts => attempt?.[field] ?? {}

async function firstOf(lab: Lab, trials: Trial[], holds: (tried: Tried) => boolean): Promise<Tried | undefined> {
  const step = lab.width > 1 ? trials.length : 1
  for (let from = 0; from < trials.length; from += step) {
    const found = (await lab.try(trials.slice(from, from + step))).find(holds)
    if (found) return found
  }
  return undefined
}

/** The least whole number above `passing`, and up to `failing`, whose trial fails. */
export async function leastFailing(
  lab: Lab,
  [passing, failing]: [number, number],
  trialAt: (value: number) => Trial,
  fails: (tried: Tried) => boolean = hasFailed,
): Promise<{ value: number; tried?: Tried }> {
  let tried: Tried | undefined
  while (failing - passing > 1) {
    const step = Math.ceil((failing - passing) / (lab.width + 1))
    const from = passing
    const values = Array.from({ length: Math.ceil((failing - from) / step) - 1 }, (_, at) => from + step * (at + 1))
    const results = await lab.try(values.map(trialAt))
    const index = results.findIndex(fails)
    if (index >= 0) [failing, tried] = [values[index]!, results[index]]
    passing = (index >= 0 ? values[index - 1] : values.at(-1)) ?? passing
  }
  return { value: failing, tried }
}

/** Takes the smallest of `failures`, and drops amounts from it for as long as it still fails. */
export async function fewest(
  lab: Lab,
  field: Field,
  failures: Tried[],
  fails: (tried: Tried) => boolean = hasFailed,
): Promise<Tried | undefined> {
  const size = (tried: Tried): number => Object.keys(appliedIn(tried, field)).length
  let [best] = failures.filter((tried) => size(tried) > 0).sort((a, b) => size(a) - size(b))
  let parts = Math.max(2, lab.width - 1)
  while (best && size(best) > 1) {
    const [entries, { variation }] = [Object.entries(appliedIn(best, field)), best]
    const count = Math.min(parts, entries.length)
    const partOf = (index: number): number => Math.floor((index * count) / entries.length)
    const each = (keeps: boolean) =>
      Array.from({ length: count }, (_, part) => entries.filter((_, index) => (partOf(index) === part) === keeps))
    const trials = [...each(true), ...(count > 2 ? each(false) : [])].map((subset) => ({
      variation: { ...variation, [field]: Object.fromEntries(subset) },
      label: '',
    }))
    const smaller = await firstOf(lab, trials, (tried) => fails(tried) && size(tried) > 0)
    if (smaller) best = smaller
    else if (count < Math.min(entries.length, 4)) parts *= 2
    else break
  }
  return best
}

/** Lowers the largest amounts of `failure`, all to one limit, as far as it still fails. */
export async function least(
  lab: Lab,
  field: Field,
  failure: Tried,
  fails: (tried: Tried) => boolean = hasFailed,
): Promise<Tried> {
  const entries = Object.entries(appliedIn(failure, field))
  const trialAt = (limit: number): Trial => ({
    variation: {
      ...failure.variation,
      [field]: Object.fromEntries(entries.map(([name, ms]) => [name, Math.min(ms, limit)])),
    },
    label: '',
  })
  const { tried } = await leastFailing(lab, [0, Math.max(...entries.map(([, ms]) => Math.ceil(ms)))], trialAt, fails)
  return tried ?? failure
}

/** The first and the last few of a list, which is where a test makes its assertions. */
export function atTheEnds<T>(list: readonly T[], count: number): T[] {
  return [...new Set([...list.slice(0, count), ...list.slice(-count)])]
}

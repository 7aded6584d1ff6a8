import type { Amounts } from '@snowglobe/env/shake'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import type { Lab } from './varied-input.ts'

/** The part of a variation, and of an attempt, that holds amounts. */
type Field = 'delays' | 'timing'

/** The amounts that a trial applied. */
export const appliedIn = ({ attempt }: Tried, field: Field): Amounts => attempt?.[field] ?? {}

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

/** The results of trials, as far as they are run. One at a time, that is only up to the first that holds. */
async function tryUntil(lab: Lab, trials: Trial[], holds: (tried: Tried) => boolean): Promise<Tried[]> {
  if (lab.width > 1) return lab.try(trials)
  const results: Tried[] = []
  for (const trial of trials) if (!results.some(holds)) results.push(...(await lab.try([trial])))
  return results
}

/** `count`, its half, and so on down to 2. */
const halvings = (count: number): number[] => (count < 2 ? [] : [count, ...halvings(count >> 1)])

/** Takes the smallest of `failures`, and drops amounts from it for as long as it still fails. */
export async function fewest(
  lab: Lab,
  field: Field,
  failures: Tried[],
  fails: (tried: Tried) => boolean = hasFailed,
): Promise<Tried | undefined> {
  const size = (tried: Tried): number => Object.keys(appliedIn(tried, field)).length
  const holds = (tried: Tried): boolean => fails(tried) && size(tried) > 0
  let [best] = failures.filter((tried) => size(tried) > 0).sort((a, b) => size(a) - size(b))
  let parts = Math.max(2, lab.width - 1)
  let needsSeveral = false
  while (best && size(best) > 1) {
    const [entries, { variation }] = [Object.entries(appliedIn(best, field)), best]
    const all = Array.from({ length: Math.min(parts, entries.length) }, (_, part) => part)
    const keeping = (kept: readonly number[]): Trial => {
      const amounts = entries.filter((_, index) => kept.includes(Math.floor((index * all.length) / entries.length)))
      return { variation: { ...variation, [field]: Object.fromEntries(amounts) }, label: '' }
    }
    const without = (dropped: readonly number[]): Trial => keeping(all.filter((part) => !dropped.includes(part)))
    const singles: Trial[] = needsSeveral && all.length > 2 ? [] : all.map((part) => keeping([part]))
    const others = all.length > 2 ? all.map((part) => without([part])) : []
    const results = await tryUntil(lab, [...singles, ...others], holds)
    const smaller = results.find(holds)
    if (!smaller && all.length >= Math.min(entries.length, 4)) break
    if (!smaller) parts *= 2
    needsSeveral = results.indexOf(smaller!) >= singles.length
    // Parts that can each go can often go together, which saves a round for each.
    const spare = needsSeveral
      ? all.filter((part) => results[singles.length + part] && holds(results[singles.length + part]!))
      : []
    const bolder = halvings(Math.min(spare.length, all.length - 1)).map((count) => without(spare.slice(0, count)))
    best = (await lab.try(bolder)).find(holds) ?? smaller ?? best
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

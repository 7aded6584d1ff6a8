import type { Variation } from '@snowglobe/env/shake'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'
import type { Trials, Tried } from './trials.ts'

/** The trials that share one run. */
interface Group {
  forProcess: Variation
  members: [test: Test, own: Variation, trial: Tried][]
}

/** Each of so few tests is tried alone first, if that may spare its trials a run of many others. */
const FEW = 8
const MANY = 20

/** The part of a variation that has to be there as the process starts, and the part that each test can have its own of. */
function divide({ place }: Test, variation: Variation): [forProcess: Variation, own: Variation] {
  const { listing, delays, timing, linger, ...rest } = variation
  return timing && !place.sharesWorld ? [{}, variation] : [rest, { listing, delays, timing, linger }]
}

function groupsOf(trials: ReadonlyMap<Test, Tried[]>): Group[] {
  const groups = new Map<string, Group>()
  for (const [test, list] of trials) {
    const rounds = new Map<string, number>()
    for (const trial of list) {
      const [forProcess, own] = divide(test, trial.variation)
      const shared = JSON.stringify(forProcess)
      rounds.set(shared, (rounds.get(shared) ?? 0) + 1)
      const key = `${rounds.get(shared)}${shared}`
      if (!groups.has(key)) groups.set(key, { forProcess, members: [] })
      groups.get(key)!.members.push([test, own, trial])
    }
  }
  return [...groups.values()]
}

/** Whether `tests` are a few among the many of their files, and may be taken out. */
function isCrowded(suite: Suite, tests: readonly Test[]): boolean {
  const paths = new Set(tests.map(({ place }) => place.path))
  const isFew = new Set(tests).size <= FEW && !tests.some(({ place }) => place.sharesWorld)
  return isFew && suite.tests.filter(({ place }) => paths.has(place.path)).length > MANY
}

async function tryAlone(suite: Suite, test: Test): Promise<void> {
  const attempt = test.attemptIn(await suite.runFor([test], { order: [test.key] }))
  // A failure is left for the study of the order to find, and to explain.
  if (attempt && attempt.error === undefined) test.passesAlone = true
}

async function runGroup(suite: Suite, { forProcess, members }: Group): Promise<void> {
  if (members.length === 0) return
  const variations = Object.fromEntries(members.map(([test, own]) => [test.first.id, [own]]))
  const tests = members.map(([test]) => test)
  const isNarrow = isCrowded(suite, tests) && tests.every(({ passesAlone }) => passesAlone)
  const order = isNarrow ? suite.tests.filter((test) => tests.includes(test)).map(({ key }) => key) : undefined
  const run = await suite.runFor(tests, { variations, order }, forProcess)
  for (const [test, , trial] of members) trial.attempt = test.attemptIn(run)
}

/** Runs two groups as one. The tests that do not pass there run again, with each apart. */
async function runTogether(suite: Suite, a: Group, b: Group): Promise<void> {
  await runGroup(suite, { forProcess: { ...a.forProcess, ...b.forProcess }, members: [...a.members, ...b.members] })
  const doubtful = ({ forProcess, members }: Group): Group => ({
    forProcess,
    members: members.filter(([, , { attempt }]) => !attempt || attempt.error !== undefined),
  })
  await Promise.all([a, b].map(doubtful).map((group) => runGroup(suite, group)))
}

/** Gives each trial a fresh process. It shares that with other tests' trials, and a seed shares it with a date. */
export async function tryAfresh(suite: Suite, trials: Trials): Promise<Map<Test, Tried[]>> {
  const results = new Map(
    [...trials].map(([test, list]) => [test, list.map((trial): Tried => ({ ...trial, attempt: undefined }))]),
  )
  const tests = [...trials.keys()]
  const unknown = isCrowded(suite, tests) ? tests.filter((test) => test.passesAlone === undefined) : []
  await Promise.all(unknown.map((test) => (test.aloneTrial ??= tryAlone(suite, test))))
  const groups = groupsOf(results)
  const plain = groups.filter(({ members }) => members.every(([, own]) => !Object.values(own).some(Boolean)))
  const dates = plain.filter(({ forProcess: { seed, now } }) => now && !seed)
  const seeds = plain.filter(({ forProcess: { seed, now } }) => seed && !now).slice(0, dates.length)
  const runs = groups.map((group) => {
    const seed = seeds[dates.indexOf(group)]
    if (seed) return runTogether(suite, seed, group)
    return seeds.includes(group) ? undefined : runGroup(suite, group)
  })
  await Promise.all(runs)
  return results
}

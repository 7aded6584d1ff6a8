// A timer that one test leaves fires during whichever later one is running by then. That depends on how long they take.
import { idOf, OPERATIONS, type Stray, type Variation } from '@snowglobe/env/shake'
import { attemptInReplay, confirmReplay } from '../confirm.ts'
import { replayInOrder } from '../replays.ts'
import type { RunResult } from '../runs/launcher.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import type { Test } from '../test.ts'
import { named } from './events.ts'
import type { Holdups } from './holdups.ts'

/** Milliseconds before every test, from a quick machine to a busy one. */
const PACES = [1, 8, 25]
/** A timer is also aimed at each of so many tests after its own. */
const AIMED = [1, 2]
/** One that is due later than this will hardly fire before its file is done. */
const DUE_MS = 1000
const MOST_NAMED = 3

const pauseOf = (ms: number): Variation => ({ timing: { [`${OPERATIONS.pause} #1`]: Math.ceil(ms) } })
const dueOf = (test: Test | undefined, most: number): number[] =>
  test?.first.leaves?.timersDue.filter((ms) => ms <= most) ?? []

/** How much virtual time a test takes. */
const lengthOf = ({ first }: Test): number => first.events?.at(-1)?.at ?? 0

/** The pause that makes a timer of the test `distance` places earlier fall due halfway through this one. */
function aimedPause(test: Test, distance: number, longest: number): number {
  const [origin, ...between] = test.earlier.length < distance ? [] : test.earlier.slice(-distance)
  const passing = between.reduce((sum, it) => sum + lengthOf(it), Math.ceil(lengthOf(test) / 2))
  return Math.max(0, ...dueOf(origin, longest + passing).map((ms) => ms - passing))
}

// Under the project's own setup, no timer outlasts its test.
function canMeetStray(test: Test, longest: number): boolean {
  const leaves = (it: Test): boolean =>
    it.place.path === test.place.path && dueOf(it, Math.max(DUE_MS, longest)).length > 0
  return test.hasRealClock && !test.hasOwnSetup && !test.keepsRealTime && test.earlier.some(leaves)
}

function describe(fired: readonly Stray[], origin: Test): string {
  const timers = [...new Set(fired.map((stray) => `a ${named(stray)}`))]
  const left = `that "${origin.name.test}" has left behind`
  if (timers.length === 1) return `Fails when ${timers[0]} ${left} fires during it.`
  const others = timers.length > MOST_NAMED ? `, and ${timers.length - MOST_NAMED} more` : ''
  return `Fails when timers ${left} fire during it: ${timers.slice(-MOST_NAMED).join(', ')}${others}.`
}

async function blame(suite: Suite, test: Test, { strays }: Attempt, failed: number): Promise<void> {
  const settings = { ...suite.settings, scope: 'file' }
  for (const stray of [...new Map(strays!.map((it) => [idOf(it.from), it])).values()].slice(-2)) {
    const origin = suite.tests.find(({ first }) => first.id === idOf(stray.from))
    if (!origin) continue
    const replay = replayInOrder(suite, [origin, test], [], settings)
    Object.assign(replay.variables, test.varied(pauseOf(stray.pause)))
    // With a clock for each test, the timer goes with its own.
    const control = replayInOrder(suite, [origin, test], [], { ...settings, scope: 'test' })
    const [met, spared] = await Promise.all([replay, control].map((it) => attemptInReplay(suite, test, it)))
    if (!met?.strays?.length || !spared || spared.error !== undefined) continue
    const detail = describe(met.strays, origin)
    const claim = {
      cause: 'timing' as const,
      detail,
      failed,
      runs: PACES.length + AIMED.length,
      related: [origin.name],
    }
    if (await confirmReplay(suite, test, claim, replay)) return
  }
}

/** Runs the files that leave timers on one clock each, at several paces, and reports the tests that those timers fail. */
export async function explainStrays(suite: Suite, { wait }: Holdups): Promise<void> {
  const tests = suite.passing.filter((test) => canMeetStray(test, wait) && !suite.hasFindingFor(test))
  if (tests.length === 0) return
  const request = {
    settings: { ...suite.settings, scope: 'file' },
    only: [...new Set(tests.map(({ place }) => place.path))],
  }
  const runWith = (pauseBefore: (test: Test) => number): Promise<RunResult> => {
    const paused = suite.tests.map((test) => [test.first.id, [pauseOf(pauseBefore(test))]])
    return suite.run({ variations: Object.fromEntries(paused) }, request)
  }
  const runs = await Promise.all([
    ...PACES.map((ms) => runWith(() => ms)),
    ...AIMED.map((distance) => runWith((test) => aimedPause(test, distance, wait))),
  ])
  const checks = tests.map(async (test) => {
    const failures = runs
      .flatMap((run) => test.attemptIn(run) ?? [])
      .filter(({ error, strays }) => error !== undefined && strays?.length)
    if (failures.length > 0) await blame(suite, test, failures[0]!, failures.length)
  })
  await Promise.all(checks)
}

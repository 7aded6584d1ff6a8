// A timer that one test leaves fires during whichever later one is running by then. That depends on how long they take.
import { idOf, OPERATIONS, type Variation } from '@snowglobe/env/shake'
import { attemptInReplay, confirmReplay } from '../confirm.ts'
import { replayInOrder } from '../replays.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import type { Test } from '../test.ts'
import { named } from './events.ts'

/** From the quickest machine to a busy one: how much of its time here a test takes, and how many milliseconds more. */
const PACES = [
  [0, 1],
  [1, 3],
  [1, 10],
  [2, 25],
] as const

const pauseOf = (ms: number): Variation => ({ timing: { [`${OPERATIONS.pause} #1`]: Math.round(ms) } })
// Under the project's own setup, no timer outlasts its test.
const canMeetStray = (test: Test): boolean =>
  test.hasRealClock &&
  !test.hasOwnSetup &&
  !test.keepsRealTime &&
  test.earlier.some(({ first, place }) => first.leaves?.stray && place.path === test.place.path)

async function blame(suite: Suite, test: Test, { strays }: Attempt, failed: number): Promise<void> {
  const settings = { ...suite.settings, scope: 'file' }
  for (const stray of strays!.slice(0, 2)) {
    const origin = suite.tests.find(({ first }) => first.id === idOf(stray.from))
    if (!origin) continue
    const replay = replayInOrder(suite, [origin, test], [], settings)
    Object.assign(replay.variables, test.varied(pauseOf(stray.pause)))
    // With a clock for each test, the timer goes with its own.
    const control = replayInOrder(suite, [origin, test], [], { ...settings, scope: 'test' })
    const [met, spared] = await Promise.all([replay, control].map((it) => attemptInReplay(suite, test, it)))
    if (!met?.strays?.length || !spared || spared.error !== undefined) continue
    const detail = `Fails when a ${named(stray)} that "${origin.name.test}" has left behind fires during it.`
    const claim = { cause: 'timing' as const, detail, failed, runs: PACES.length, related: [origin.name] }
    if (await confirmReplay(suite, test, claim, replay)) return
  }
}

/** Runs the files that leave timers on one clock each, at several paces, and reports the tests that those timers fail. */
export async function explainStrays(suite: Suite): Promise<void> {
  const tests = suite.passing.filter((test) => canMeetStray(test) && !suite.hasFindingFor(test))
  if (tests.length === 0) return
  const request = {
    settings: { ...suite.settings, scope: 'file' },
    only: [...new Set(tests.map(({ place }) => place.path))],
  }
  const runAt = ([share, more]: readonly [number, number]) => {
    const paused = suite.tests.map(({ first, earlier }) => [
      first.id,
      [pauseOf((earlier.at(-1)?.first.duration ?? 0) * share + more)],
    ])
    return suite.run({ variations: Object.fromEntries(paused) }, request)
  }
  const runs = await Promise.all(PACES.map(runAt))
  const checks = tests.map(async (test) => {
    const failures = runs
      .flatMap((run) => test.attemptIn(run) ?? [])
      .filter(({ error, strays }) => error !== undefined && strays?.length)
    if (failures.length > 0) await blame(suite, test, failures[0]!, failures.length)
  })
  await Promise.all(checks)
}

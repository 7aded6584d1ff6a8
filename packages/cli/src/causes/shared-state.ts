// With no setup, a test finds the variables, files and timers that earlier ones have left. Snowglobe's defaults hide that.
import type { Variation } from '@snowglobe/env/shake'
import type { Settings } from '../project/protocol.ts'
import { replayInOrder, type Replay } from '../replays.ts'
import type { Suite } from '../suite.ts'
import type { Test } from '../test.ts'

/** What an order is tried under. */
export interface Conditions {
  settings: Settings | undefined
  variation: Variation
}

/** Tests share what they would share with no setup. */
export const sharing = ({ settings }: Suite, more?: Settings): Conditions => ({
  settings: { ...settings, scope: 'file', ...more },
  variation: { carry: true },
})

export const hasNoEnv = (test: Test): boolean => !test.hasOwnSetup && !test.reads('ownEnv')

/** The replay that runs only `tests`, in their order. `flags` are for the runner. */
export function replayUnder(
  suite: Suite,
  conditions: Conditions,
  tests: readonly Test[],
  flags: readonly string[],
): Replay {
  const { variables, words } = replayInOrder(suite, tests, flags, conditions.settings)
  return { variables: { ...variables, ...tests.at(-1)!.varied(conditions.variation) }, words }
}

/** Whether it leaves something that Snowglobe undoes, or seems to need what another has left. */
function touchesSharedState(suite: Suite, test: Test): boolean {
  const { events = [], id } = test.first
  const changesFiles = events.some(({ kind }) => kind === 'write' || kind === 'remove')
  const failsApart = suite.misfits.has(id) && !suite.hasFindingFor(test)
  return changesFiles || test.reads('sharedState') || test.place.sharesWorld || failsApart
}

/** The tests whose order may matter only once they share their state, and which pass that way in their own order. */
export async function testsThatShare(suite: Suite, inOneProcess: boolean): Promise<Test[]> {
  const groupOf = ({ place }: Test): string => (inOneProcess ? '' : place.path)
  const sound = suite.tests.filter(
    (test) => hasNoEnv(test) && test.first.ended && !suite.erratic.has(test) && !suite.unreproduced.has(test),
  )
  const touched = new Set(sound.filter((test) => touchesSharedState(suite, test)).map(groupOf))
  const tests = sound.filter((test) => touched.has(groupOf(test)))
  if (tests.length <= touched.size) return []
  const { settings, variation } = sharing(suite)
  const run = await suite.runFor(tests, { order: tests.map(({ key }) => key) }, variation, { settings })
  return tests.filter((test) => {
    const attempt = test.attemptIn(run)
    return attempt !== undefined && attempt.error === undefined
  })
}

// A test that sends telemetry passes whether or not that arrives. Shake lets nothing leave the machine, so there it does not.
import { differences } from './project/mending/differences.ts'
import { merge } from './project/mending/remedies.ts'
import { isLocal, refusalsOf } from './project/mending/requests.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import { adoptSettings, type Comparison } from './survey.ts'

/** A client may fall back on another host. */
const MOST_ROUNDS = 3
const ORIGIN = /^(?:(?:http|ws)s?|tcp):\/\/[^/?#]+/

/** Makes the other machines that tests ask for unreachable, if that lets any of them pass. Says whether it has. */
export async function goOffline(suite: Suite, comparison: Comparison): Promise<boolean> {
  const lostIn = ({ results }: RunResult) => differences(comparison.plain.results.tests, results.tests)
  const origins = new Set<string>()
  let best = { run: comparison.sealed, settings: suite.settings!, origins: [] as string[] }
  for (let round = 0, run = best.run; round < MOST_ROUNDS; round++) {
    const known = origins.size
    for (const refusal of refusalsOf(lostIn(run)).filter((it) => !isLocal(it)))
      for (const origin of ORIGIN.exec(refusal.url) ?? []) origins.add(origin)
    if (origins.size === known) break
    const fail = [...origins].map((origin) => ({
      url: origin.startsWith('tcp') ? origin : `${origin}/*`,
      code: 'ENOTFOUND',
    }))
    const settings = merge(suite.settings!, { net: { fail } })
    run = await suite.run({}, { settings })
    if (lostIn(run).length < lostIn(best.run).length) best = { run, settings, origins: [...origins] }
  }
  if (best.origins.length === 0) return false
  adoptSettings(suite, comparison, best.settings, best.run)
  suite.notes.push(`Tests ask for ${best.origins.join(', ')}. They were shaken as on a machine with no network.`)
  return true
}

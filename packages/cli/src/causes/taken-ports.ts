// A port that the system did not choose may be another program's.
import { refusalOf } from '@snowglobe/env/shake'
import { runReplay, wholeCommand } from '../replays.ts'
import type { Finding } from '../report.ts'
import type { Listener } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { clashesIn, findingOfClash } from './clashes.ts'

const MOST_REFUSALS = 3

async function refuse(suite: Suite, listener: Listener, detail: string): Promise<Finding | undefined> {
  const delays = JSON.stringify({ [refusalOf(listener)]: 1 })
  const files = listener.path && !listener.isGuess ? [listener.path] : []
  const replay = { ...wholeCommand(suite, files), variables: { SNOWGLOBE_DELAYS: delays } }
  const [clash] = clashesIn(await runReplay(suite, replay))
  return clash && findingOfClash(suite, listener, clash, { detail, runs: 1, replay })
}

async function refuseEach(suite: Suite, listeners: Listener[], detailOf: (it: Listener) => string): Promise<Finding[]> {
  // A test that fails anyway may have found its port taken already.
  const isHealthy = ({ path }: Listener): boolean =>
    suite.tests.every(({ place, first }) => place.path !== path || first.error === undefined)
  const distinct = new Map(listeners.filter((it) => it.where && isHealthy(it)).map((it) => [refusalOf(it), it]))
  const checks = [...distinct.values()].slice(0, MOST_REFUSALS).map((it) => refuse(suite, it, detailOf(it)))
  return (await Promise.all(checks)).flatMap((finding) => finding ?? [])
}

/** Reports the lines that count on from a port that the system chose. It hands the next ones out to any program. */
export async function explainGuessedPorts(suite: Suite, listeners: readonly Listener[]): Promise<void> {
  const guessing = listeners.filter(({ isNextToChosen }) => isNextToChosen)
  const detailOf = ({ where }: Listener): string =>
    `Fails when another program has the port that ${where} listens on. That is next to one that the system chose, and nothing keeps it free.`
  suite.findings.push(...(await refuseEach(suite, guessing, detailOf)))
}

/** Notes the fixed ports that a test cannot do without. Only the user knows what else runs on the machine. */
export async function noteFixedPorts(suite: Suite, listeners: readonly Listener[]): Promise<void> {
  const fixed = listeners.filter(({ address, isNextToChosen }) => address.startsWith('port ') && !isNextToChosen)
  const detailOf = ({ address, where }: Listener): string => `fails if another program has ${address} (${where}).`
  for (const { file, test, detail, replay } of await refuseEach(suite, fixed, detailOf))
    suite.notes.push(`${file} > ${test} ${detail}\nReplay: ${replay}`)
}

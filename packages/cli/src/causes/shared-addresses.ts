// Two files that listen on one port pass for as long as they do not happen to overlap.
import { OPERATIONS } from '@snowglobe/env/shake'
import { runReplay, wholeCommand } from '../replays.ts'
import type { RunResult } from '../runs/launcher.ts'
import type { Listener } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { shortPath } from '../test.ts'
import { clashesIn, findingOfClash, type Clash } from './clashes.ts'

/** Long enough for another file to start, and within Mocha's timeout. */
const HOLD_MS = 1500
/** On a busy machine, one file may be done before the other has loaded. */
const TRIES = 2
const MOST_PAIRS = 5

/** Two files for each address that several have, and no two files twice. */
function pairsIn(listeners: readonly Listener[]): [Listener, Listener][] {
  const pairs = new Map<string, [Listener, Listener]>()
  const distinct = new Map(listeners.toReversed().map((it) => [`${it.path} ${it.address}`, it]))
  const sorted = [...distinct.values()].filter(({ path }) => path).toSorted((a, b) => a.path!.localeCompare(b.path!))
  for (const one of sorted) {
    const first = sorted.find(({ address }) => address === one.address)!
    const second = sorted.find(({ address, path }) => address === one.address && path !== first.path)
    if (second) pairs.set(`${first.path} ${second.path}`, [first, second])
  }
  return [...pairs.values()].slice(0, MOST_PAIRS)
}

/** Which of the two files lost the address to the other, and its error. */
function clashIn(run: RunResult, pair: Listener[]): { loser: Listener; clash: Clash } | undefined {
  const clashes = clashesIn(run)
  const losers = pair.filter(({ path }) => clashes.some(({ file }) => file === path))
  const processes = new Set(run.listeners.flatMap((it) => (it.address === pair[0]!.address ? it.process : [])))
  // If both lose, something else has the address. In one process, the first file has never let go of it.
  if (clashes.length === 0 || losers.length > 1 || processes.size < 2) return undefined
  return { loser: losers[0] ?? pair[1]!, clash: clashes[0]! }
}

async function explainPair(suite: Suite, pair: [Listener, Listener]): Promise<boolean> {
  const { address } = pair[0]
  const delays = JSON.stringify({ [`${OPERATIONS.holding} ${address}`]: HOLD_MS })
  // Jest runs a few files one by one if its cache says that they are quick.
  const flags = suite.runner === 'jest' ? ['--no-cache'] : []
  const paths = pair.map(({ path }) => path!)
  const replay = { ...wholeCommand(suite, paths, flags), variables: { SNOWGLOBE_DELAYS: delays } }
  for (let runs = 1; runs <= TRIES; runs++) {
    const lost = clashIn(await runReplay(suite, replay), pair)
    if (!lost) continue
    const { loser, clash } = lost
    const winner = pair.find((it) => it !== loser)!
    const at = ({ where }: Listener): string => (where ? ` (${where})` : '')
    const detail = `Fails when ${shortPath(winner.path!)} runs at the same time. That listens on ${address}${at(winner)}, and so does this file${at(loser)}.`
    suite.findings.push(findingOfClash(suite, loser, clash, { detail, runs, replay }))
    return true
  }
  return false
}

/**
 * Reports the files that clash on an address, where the runner lets them overlap. Each is made to stall as it listens.
 * Gives the paths of all files on those addresses, whose failures in any other run could be the same clash.
 */
export async function explainSharedAddresses(suite: Suite, listeners: readonly Listener[]): Promise<string[]> {
  const clashing = new Set<string>()
  for (const pair of pairsIn(listeners)) if (await explainPair(suite, pair)) clashing.add(pair[0].address)
  return [...new Set(listeners.flatMap(({ address, path }) => (clashing.has(address) && path) || []))]
}

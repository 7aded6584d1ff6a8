import type { Stats } from 'node:fs'
import { real, shared } from '@snowglobe/core'
import type { Fact } from './claims.ts'
import { listLedgers, readLedger } from './ledger.ts'
import { TICK_MS } from './real-entries.ts'
import { isAncestor, type Run } from './runs.ts'

/** What a test that runs beside ours, in any process, has on the real disk. */
export interface Neighbour {
  readonly ledger: string
  readonly run: Run
  /** What it has handed over, or is about to. */
  readonly made: Set<string>
  /** Those, and all other paths that it has a use for. */
  readonly used: Set<string>
  read: number
}

const known = shared('neighbours', () => ({ readAt: -Infinity, all: new Map<string, Neighbour>() }))

function catchUp(ledger: string): Neighbour | undefined {
  const earlier = known.all.get(ledger)
  const { lines, end } = readLedger(ledger, earlier?.read)
  if (!earlier && lines.length === 0) return undefined
  const neighbour = earlier ?? { ledger, run: lines.shift() as Run, made: new Set(), used: new Set(), read: 0 }
  for (const fact of lines as Fact[]) {
    if (fact.kind === 'made' || fact.kind === 'intent' || fact.kind === 'shared') neighbour.made.add(fact.path)
    if (['made', 'intent', 'named', 'kept', 'lent'].includes(fact.kind)) neighbour.used.add(Reflect.get(fact, 'path'))
  }
  neighbour.read = end
  return neighbour
}

/**
 * The keepers of all ledgers but `own`. A fact is written before its entry is made, so a reading since `after` knows of
 * every entry that is older.
 */
export function neighbours(own?: string, after: number = Infinity): Neighbour[] {
  if (known.readAt <= after) {
    known.readAt = real.now()
    const current = listLedgers().flatMap((ledger) => catchUp(ledger) ?? [])
    known.all = new Map(current.map((neighbour) => [neighbour.ledger, neighbour]))
  }
  return [...known.all.values()].filter(({ ledger }) => ledger !== own)
}

const newest = (stats: Stats | undefined): number => (stats ? stats.ctimeMs + TICK_MS : Infinity)

/** Whether any other test, or another run's code outside tests, has a use for `path`. Its `stats` save a reading. */
export function isUsedByNeighbour(path: string, own?: string, stats?: Stats): boolean {
  return neighbours(own, newest(stats)).some(({ used }) => used.has(path))
}

/** The other test that has handed over `path`. One whose outsider this process is has meant it for us. */
export function makerOf(path: string, own?: string, stats?: Stats): Neighbour | undefined {
  return neighbours(own, newest(stats)).find(({ made, run }) => made.has(path) && !isAncestor(run))
}

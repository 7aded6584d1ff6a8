import { listLines, real } from '@snowglobe/core'
import { realFs, realStatus } from '../disk/real.ts'
import { Claims, type Fact } from './claims.ts'
import { listLedgers, readLedger, removeLedger } from './ledger.ts'
import { isUsedByNeighbour } from './neighbours.ts'
import { isDirect, removeClaimed, removeIfEmpty, type Rules } from './removal.ts'
import { hasEnded, type Run } from './runs.ts'
import { Zones } from './zones.ts'

function clearAfter(ledger: string, run: Run, facts: Fact[]): void {
  const claims = new Claims()
  for (const fact of facts) claims.add(fact)
  // The dead run's project need not be ours, and may lie in the temp folder.
  const inProject = new Set(facts.flatMap((fact) => ('path' in fact && fact.inProject ? fact.path : [])))
  const zones = new Zones()
  const isTemp = (path: string): boolean => !inProject.has(path) && zones.of(path) === 'temp' && !zones.holdsRoot(path)
  const isTaken = (path: string): boolean => isUsedByNeighbour(path, ledger)
  const rules: Rules = {
    began: run.began,
    extentOf: (path, stats, above) =>
      zones.holdsRoot(path) ? undefined : claims.extentOf(path, stats, above, isTaken),
    onLeft() {},
  }
  for (const path of claims.tops) {
    const stats = isTemp(path) ? realStatus(path) : undefined
    if (!stats || !claims.wasBeingMade(path, stats) || !isDirect(path) || isTaken(path)) continue
    if (stats.isDirectory()) removeIfEmpty(path)
    else if (stats.isSymbolicLink() || stats.size === 0) realFs.unlinkSync(path)
  }
  removeClaimed(claims, rules, isTemp)
  removeLedger(ledger)

  // Somebody may have worked on these since.
  const left = [...inProject].filter((path) => realStatus(path) && claims.made(realStatus(path)!))
  if (left.length === 0) return
  const lines = ['A test that was killed has left these in the project. Remove them:', ...listLines(left, 10)]
  process.emitWarning(lines.join('\n  '), 'SnowglobeWarning')
}

const MINUTE_MS = 60_000

/** Clears what killed runs have left in temp folders. Where no run has a ledger, it costs one `lstat`. */
export function sweep(): void {
  for (const ledger of listLedgers()) {
    const [run, ...facts] = readLedger(ledger).lines as [Run?, ...Fact[]]
    try {
      if (run && hasEnded(run)) clearAfter(ledger, run, facts)
      // A kill may come before a ledger has its first line.
      else if (!run && realStatus(ledger)!.mtimeMs < real.now() - MINUTE_MS) removeLedger(ledger)
    } catch {
      // Another run is sweeping too, or the ledger is not one that we can read. Neither is this test's concern.
    }
  }
}

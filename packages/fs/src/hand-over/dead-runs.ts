import { listLines } from '@snowglobe/core'
import { realFs, realStatus } from '../disk/real.ts'
import { Claims, type Fact } from './claims.ts'
import { removeLedger } from './ledger.ts'
import { isUsedByNeighbour } from './neighbours.ts'
import { isDirect, removeClaimed, removeIfEmpty, type Rules } from './removal.ts'
import type { Run } from './runs.ts'
import { Zones } from './zones.ts'

/** Removes what the ledger of a run that has ended shows to be its own, and then the ledger. */
export function clearAfter(ledger: string, run: Run, facts: Fact[]): void {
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

import { real } from '@snowglobe/core'
import { realStatus } from '../disk/real.ts'
import { ledgersFolder } from './at-start.ts'
import type { Fact } from './claims.ts'
import { clearAfter } from './dead-runs.ts'
import { listLedgers, readLedger, removeLedger } from './ledger.ts'
import { hasEnded, type Run } from './runs.ts'

const MINUTE_MS = 60_000

/** Clears what killed runs have left in temp folders. Where no run has a ledger, it costs one `lstat`. */
export function sweep(): void {
  for (const ledger of realStatus(ledgersFolder()) ? listLedgers() : []) {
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

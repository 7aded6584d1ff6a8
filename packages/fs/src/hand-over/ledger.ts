// A ledger is a file of facts, one line of JSON each, after a line that names its run. Other runs read it to keep clear
// of our entries, and to remove them if we are killed.
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { shared } from '@snowglobe/core'
import { codeOf } from '../disk/errno.ts'
import { realFs, realStatus } from '../disk/real.ts'
import { ledgersFolder, userId } from './at-start.ts'
import type { Fact } from './claims.ts'
import { closing, isUsers, realNames } from './real-entries.ts'
import { ownRun, type Run } from './runs.ts'

const count = shared('count of ledgers', () => ({ opened: 0 }))
const ATTEMPTS = 20

// A ledger says what to delete, so nobody else may be able to write one.
function isTrusted(): boolean {
  const stats = realStatus(ledgersFolder())
  return (
    stats !== undefined &&
    stats.isDirectory() &&
    isUsers(stats) &&
    (userId() === undefined || (stats.mode & 0o022) === 0)
  )
}

/** The paths of the ledgers of all runs. */
export function listLedgers(): string[] {
  return isTrusted() ? realNames(ledgersFolder()).map((name) => join(ledgersFolder(), name)) : []
}

/** Removes a ledger, and their folder after the last. */
export function removeLedger(path: string): void {
  try {
    realFs.unlinkSync(path)
    realFs.rmdirSync(dirname(path))
  } catch {
    // Others are still there.
  }
}

/** The whole lines of a ledger from byte `from` on, and where they end. */
export function readLedger(path: string, from = 0): { lines: (Run | Fact)[]; end: number } {
  try {
    const bytes = Buffer.alloc(realStatus(path)!.size - from)
    if (bytes.length > 0) closing(realFs.openSync(path, 'r'), (fd) => realFs.readSync(fd, bytes, 0, bytes.length, from))
    const length = bytes.lastIndexOf('\n') + 1
    const lines = bytes.toString('utf8', 0, length).split('\n').slice(0, -1)
    return { lines: lines.map((line) => JSON.parse(line) as Run | Fact), end: from + length }
  } catch {
    return { lines: [], end: from }
  }
}

/** The ledger of one test, or of the code outside tests. Its file is made by the first fact. */
export class Ledger {
  readonly path: string = join(ledgersFolder(), `${process.pid}-${threadId}-${ownRun().began}-${count.opened++}`)
  #fd: number | undefined
  #isOver = false

  write(fact: Fact): void {
    if (!this.#isOver) realFs.writeSync((this.#fd ??= this.#open()), `${JSON.stringify(fact)}\n`)
  }

  get isOpen(): boolean {
    return this.#fd !== undefined
  }

  /** With `keep`, the file stays for a later run to finish the job. */
  close(keep = false): void {
    this.#isOver = true
    if (this.#fd === undefined) return
    realFs.closeSync(this.#fd)
    this.#fd = undefined
    if (!keep) removeLedger(this.path)
  }

  // Another run may remove the folder between any two of these steps.
  #open(attempt = 1): number {
    try {
      if (!realStatus(ledgersFolder())) realFs.mkdirSync(ledgersFolder(), 0o700)
      if (!isTrusted()) throw Object.assign(new Error(`${ledgersFolder()} is not a private folder`), { code: 'ENOENT' })
      const fd = realFs.openSync(this.path, 'ax', 0o600)
      realFs.writeSync(fd, `${JSON.stringify(ownRun())}\n`)
      return fd
    } catch (error) {
      if (attempt === ATTEMPTS || !['ENOENT', 'EEXIST'].includes(codeOf(error)!)) throw error
      return this.#open(attempt + 1)
    }
  }
}

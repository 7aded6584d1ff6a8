import fs from 'node:fs'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { unfaked } from '@snowglobe/core'
import type { Listening, LogLine } from './protocol.ts'

const MOST_ADDRESSES = 10

/** What one thread tells the command line. */
export class Log {
  readonly #path: string
  /** Those that have been written since a setup or an attempt began or ended. */
  readonly #addresses = new Set<string>()

  constructor(folder: string) {
    this.#path = join(folder, `${process.pid}-${threadId}.log`)
  }

  write(line: LogLine): void {
    if (line.type !== 'listen') this.#addresses.clear()
    unfaked(() => fs.appendFileSync(this.#path, `${JSON.stringify(line)}\n`))
  }

  // A library that looks for a free port may try a whole range, again and again.
  noteListening(listening: Listening): void {
    if (this.#addresses.has(listening.address) || this.#addresses.size >= MOST_ADDRESSES) return
    this.#addresses.add(listening.address)
    this.write({ type: 'listen', ...listening })
  }
}

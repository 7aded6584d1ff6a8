import fs from 'node:fs'
import { join } from 'node:path'
import { idOf, type AttemptEnd, type LogLine, type TestKey, type TestPlace } from '@snowglobe/env/shake'

/** One attempt at a test, in one run. */
export interface Attempt extends Partial<AttemptEnd> {
  id: string
  key: TestKey
  index: number
  place?: TestPlace | undefined
  /** Tests with the same value share modules and globals. */
  process: string
  /** False if it hung or crashed. */
  ended: boolean
}

function logsIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.log'))
    .sort()
    .map((name) => join(folder, name))
}

/** The attempts of a run, each process's in their order. One that never ended gets `unendedError`. */
export function readAttempts(folder: string, unendedError: string): Attempt[] {
  return logsIn(folder).flatMap((log) => {
    const attempts = new Map<string, Attempt>()
    // A line that was cut short has no line break yet.
    for (const text of fs.readFileSync(log, 'utf8').split('\n').slice(0, -1)) {
      const line = JSON.parse(text) as LogLine
      if (line.type === 'setup') continue
      const base = { id: idOf(line.key), process: log, ended: line.type === 'end' }
      const slot = `${line.index}${base.id}`
      const start = base.ended ? { place: attempts.get(slot)?.place } : { error: unendedError }
      attempts.set(slot, { ...start, ...line, ...base })
    }
    return [...attempts.values()]
  })
}

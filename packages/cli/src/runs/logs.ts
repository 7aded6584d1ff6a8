import fs from 'node:fs'
import { join } from 'node:path'
import { idOf, type AttemptEnd, type Listening, type LogLine, type TestKey, type TestPlace } from '@snowglobe/env/shake'
import { readJsonLines } from '../project/json-lines.ts'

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

/** A fixed address that a test file listens on. */
export interface Listener extends Listening {
  path: string | undefined
  /** Whether its process loads many files at once, so that `path` is only that of the nearest test. */
  isGuess: boolean
  process: string
}

function attemptsIn(lines: readonly LogLine[], log: string, unendedError: string): Attempt[] {
  const attempts = new Map<string, Attempt>()
  for (const line of lines.filter((it) => it.type === 'start' || it.type === 'end')) {
    const base = { id: idOf(line.key), process: log, ended: line.type === 'end' }
    const slot = `${line.index}${base.id}`
    const start = base.ended ? { place: attempts.get(slot)?.place } : { error: unendedError }
    attempts.set(slot, { ...start, ...line, ...base })
  }
  return [...attempts.values()]
}

function listenersIn(lines: readonly LogLine[], process: string): Listener[] {
  const pathOf = (line: LogLine | undefined) => (line?.type === 'start' ? line.place?.path : undefined)
  const paths = new Set(lines.flatMap((line) => pathOf(line) ?? []))
  const nextPaths = lines.map(pathOf)
  for (let at = lines.length - 2; at >= 0; at--) nextPaths[at] ??= nextPaths[at + 1]
  let [ofSetup, ofTest]: (string | undefined)[] = []
  return lines.flatMap((line, at) => {
    if (line.type === 'setup') ofSetup = line.path
    if (line.type !== 'listen') return ((ofTest = pathOf(line)), [])
    const path = ofSetup ?? ofTest ?? nextPaths[at]
    const { address, where, isNextToChosen } = line
    return { address, where, isNextToChosen, path, process, isGuess: !ofSetup && paths.size !== 1 }
  })
}

/** What the env saw of a run, each process's part in its order. An attempt that never ended gets `unendedError`. */
export function readLogs(folder: string, unendedError: string): { attempts: Attempt[]; listeners: Listener[] } {
  const logs = logsIn(folder).map((log) => ({ log, lines: readJsonLines<LogLine>(log) }))
  return {
    attempts: logs.flatMap(({ log, lines }) => attemptsIn(lines, log, unendedError)),
    listeners: logs.flatMap(({ log, lines }) => listenersIn(lines, log)),
  }
}

import fs from 'node:fs'
import { join } from 'node:path'
import { readJsonLines } from './json-lines.ts'
import { RESULTS_FILE, type Line, type Outcome, type RunnerProcess, type RunnerProject } from './protocol.ts'

/** How a test went in one run. */
export interface TestResult extends Outcome {
  /** How many earlier results of the file have the same name. */
  occurrence: number
}

/** What the hooks saw of one run. */
export interface Results {
  runners: RunnerProcess[]
  projects: (RunnerProject & { runner: RunnerProcess | undefined })[]
  tests: TestResult[]
  /** Whether a runner had to be stopped after its last test. */
  hasLingered?: boolean
}

/** Reads the folder that was given to `bring()`, during or after the run. */
export function readResults(folder: string): Results {
  const path = join(folder, RESULTS_FILE)
  const lines = fs.existsSync(path) ? readJsonLines<Line>(path) : []
  const results: Results = { runners: [], projects: [], tests: [] }
  const counts = new Map<string, number>()
  for (const line of lines) {
    // A tool that calls node:test's `run()` shows only in the processes that it starts.
    if (line.type === 'runner' && (!line.isWorker || results.runners.length === 0)) results.runners.push(line)
    if (line.type === 'project') results.projects.push({ ...line, runner: results.runners.at(-1) })
    if (line.type === 'lingered') results.hasLingered = true
    if (line.type !== 'test') continue
    const id = `${line.file}\0${line.name}`
    const occurrence = counts.get(id) ?? 0
    counts.set(id, occurrence + 1)
    results.tests.push({ ...line, occurrence })
  }
  return results
}

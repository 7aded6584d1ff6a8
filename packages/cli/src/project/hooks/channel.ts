import fs from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect, stripVTControlCharacters } from 'node:util'
import {
  FOLDER_VARIABLE,
  REQUEST_FILE,
  RESULTS_FILE,
  revive,
  type Line,
  type Request,
  type RunnerProject,
} from '../protocol.ts'

const LONGEST_ERROR = 6000
const LINGER_SECONDS = 10
const AFTER_FAILURES_MS = 1000
// Taken before the setup or a test can replace it.
const { writeSync } = fs
const { setTimeout } = globalThis

/** The folder of this run. */
export const folder: string = process.env[FOLDER_VARIABLE]!
/** What this run is to do. */
export const request: Request = JSON.parse(fs.readFileSync(join(folder, REQUEST_FILE), 'utf8'), revive)
const results = fs.openSync(join(folder, RESULTS_FILE), 'a')
const only = request.only && new Set(request.only.flatMap((file) => [file, realPath(file)]))

function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : file
}

/** Adds a line to the results, in one write, since many processes share the file. */
export function log(line: Line): void {
  writeSync(results, `${JSON.stringify(line)}\n`)
}

/** Call it when a runner's tests have ended. A server that a failing test left open would keep it running for ever. */
export function exitIfLingering(hasFailures: boolean): void {
  if (request.mustExit) setTimeout(stopLingering, LINGER_SECONDS * 1000).unref()
  else if (request.record && hasFailures) setTimeout(() => process.exit(1), AFTER_FAILURES_MS).unref()
}

function stopLingering(): void {
  log({ type: 'lingered' })
  writeSync(2, `The runner had not exited ${LINGER_SECONDS} s after its last test, and was stopped.\n`)
  process.exit(1)
}

/** Logs a project, with the zone and the locale of this process unless it has its own. */
export function logProject(project: Omit<RunnerProject, 'timezone' | 'locale'>, timezone?: string): void {
  const { timeZone = 'UTC', locale } = new Intl.DateTimeFormat().resolvedOptions()
  log({ type: 'project', ...project, timezone: timezone ?? timeZone, locale })
}

/** Whether Snowglobe has been set up in this process, for a runner that has its tests there. */
export function hasSetup(): boolean {
  return (Reflect.get(globalThis, Symbol.for('snowglobe')) as { outside?: unknown } | undefined)?.outside !== undefined
}

/** Whether a module is one of Snowglobe's entry points for `runner`, or imports one. */
export function loadsSnowglobe(file: string, runner: 'vitest' | 'jest'): boolean {
  if (new RegExp(`snowglobe[\\\\/]dist[\\\\/]${runner}`).test(file)) return true
  return fs.existsSync(file) && new RegExp(`['"]snowglobe/${runner}`).test(fs.readFileSync(file, 'utf8'))
}

/** Whether this run is to include a test file, given by its absolute path in the platform's form. */
export function isWanted(file: string): boolean {
  return only?.has(file) ?? true
}

/** The text of what a test threw, with its causes. */
export function describe(errors: readonly unknown[]): string | undefined {
  const textOf = (error: unknown, depth: number): string => {
    const { message, cause } = (error ?? {}) as Partial<Error>
    if (typeof message !== 'string') return typeof error === 'string' ? error : inspect(error)
    const inner = cause && depth < 3 ? textOf(cause, depth + 1) : ''
    return inner.includes(message) ? inner : `${message}\n${inner}`.trim()
  }
  const texts = errors.map((error) => stripVTControlCharacters(textOf(error, 0)).slice(0, LONGEST_ERROR))
  return texts.slice(0, 6).join('\n') || undefined
}

/** Core's check of a private part. A plain run must not load core, which would change it. */
export function requirePart(isThere: unknown, part: string, owner: string): asserts isThere {
  if (isThere) return
  const message = `Snowglobe needs ${part}, which ${owner} does not have. Update Snowglobe, or use another version.`
  throw Object.assign(new Error(message), { name: 'SnowglobeError', code: 'SNOWGLOBE_UNSUPPORTED' })
}

/** The path of another hook. */
export function hook(name: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), name)
}

/** Loads an entry point of the copy of Snowglobe that this hook belongs to. */
export function loadEntry<T>(name: string): T {
  return createRequire(import.meta.url)(`snowglobe/${name}`) as T
}

/** Gives the request's settings to a runner's `setupTestEnv()`, if the setup is to be brought in. */
export function setUp(runner: 'mocha' | 'node-test'): void {
  if (request.settings) loadEntry<{ setupTestEnv(options: unknown): void }>(runner).setupTestEnv(request.settings)
}

const configured = new WeakSet<object>()

/** Gives the request's settings to the setup of one Jest file, unless another hook has. */
export function setUpJest(environment: { global: Record<symbol, unknown> }): void {
  if (configured.has(environment)) return
  configured.add(environment)
  log({ type: 'brought' })
  const host = environment.global[Symbol.for('snowglobe.jest')] as { setupTestEnv(options: unknown): void }
  host.setupTestEnv(request.settings)
}

/** Whether `setUpJest()` has been called, in any process of this run. */
export function wasBroughtToJest(): boolean {
  return fs.readFileSync(join(folder, RESULTS_FILE), 'utf8').includes(JSON.stringify({ type: 'brought' }))
}

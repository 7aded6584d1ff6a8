import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import { isRecord } from '@snowglobe/core'
import { escapeRegExp } from '@snowglobe/env/shake'
import type { RunnerProject, Settings } from '../protocol.ts'
import type { TestResult } from '../results.ts'
import type { AllowRule } from './requests.ts'

/** One way to loosen the env. */
export interface Remedy {
  options: Settings
  /** What it says about tests, if they need it. It follows "They". */
  reason: string
}

const HOUR = 3_600_000
const MOST_FOLDERS = 4

/** The last resort, for tests that have asked for no other host. */
export const OPEN_NETWORK: Remedy = { options: { net: false }, reason: "need Node's own network code" }

/** Lets tests reach addresses of this machine. */
export function allowRemedy(allow: readonly AllowRule[]): Remedy {
  return { options: { net: { allow } }, reason: 'connect to an address of this machine that is not their own' }
}

/** `settings`, each on top of the one before. Lists add up. */
export function merge(...settings: readonly Settings[]): Settings {
  const merged: Record<string, unknown> = {}
  for (const [key, value] of settings.flatMap((it) => Object.entries(it))) {
    const old = merged[key]
    if (Array.isArray(old) && Array.isArray(value)) merged[key] = [...new Set([...old, ...value])]
    else merged[key] = isRecord(old) && isRecord(value) ? merge(old, value) : value
  }
  if (merged.clock === false) delete merged.now
  return merged
}

// An hour ago at least: a test that needs the date to match another process's would pass now, and fail tomorrow.
function recentDate(): string {
  const instant = Math.floor((Date.now() - HOUR) / (12 * HOUR)) * 12 * HOUR
  return new Date(instant).toISOString().replace('.000', '')
}

// TZ may also hold a POSIX rule, which is no value for `timezone`.
function isZoneName(name: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone)
  } catch {
    return false
  }
}

function isFolder(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** The folders of the project that the errors name, cut short before any part that may be random. */
function foldersNamed(broken: readonly TestResult[], root: string): string[] {
  const path = new RegExp(`${escapeRegExp(root + sep)}[^\\s'":,()]+`, 'g')
  const lines = broken.flatMap(({ error = '' }) => error.split('\n')).filter((line) => !/^\s*(at |Replay:)/.test(line))
  const folders = lines
    .flatMap((line) => line.match(path) ?? [])
    .map((named) => {
      const parts = relative(root, named).split(sep).slice(0, 2)
      const isSteady = parts.length > 1 && isFolder(join(root, ...parts)) && !/\d|[-_.][a-z]*[A-Z]/.test(parts[1]!)
      return isSteady ? parts.join('/') : parts[0]!
    })
  const own = broken.filter(({ file }) => file).map(({ file }) => relative(root, dirname(file)).replaceAll(sep, '/'))
  return [...new Set([...folders, ...own])].filter((it) => it && !it.startsWith('..')).slice(0, MOST_FOLDERS)
}

/** What might mend `broken`, from the least to the most that it gives up. `cwd` is where the runner starts. */
export function remediesFor(broken: readonly TestResult[], project: RunnerProject | undefined, cwd: string): Remedy[] {
  const { timezone = 'UTC', locale = 'en-US' } = project ?? {}
  const shares = 'share files with something outside the env, such as a child process or a worker'
  const folders = foldersNamed(broken, cwd)
  // The temp folder is the least to give up, unless it holds the project.
  const paths = relative(tmpdir(), cwd).startsWith('..')
    ? [{ tmpdir: true }, ...folders]
    : [...folders, { tmpdir: true }]
  return [
    allowRemedy(['localhost']),
    { options: { scope: 'file' }, reason: 'share timers, times or files with other tests or hooks of their file' },
    ...(timezone === 'UTC' || !isZoneName(timezone)
      ? []
      : [{ options: { timezone }, reason: `assume the time zone ${timezone}` }]),
    ...(locale === 'en-US' ? [] : [{ options: { locale }, reason: `assume the locale ${locale}` }]),
    { options: { now: recentDate() }, reason: 'assume a later date than the default' },
    { options: { now: 'real' }, reason: 'compare the time with that of something outside the env' },
    ...paths.map((path) => ({
      options: { fs: { passthrough: [path] } },
      reason: shares,
    })),
    { options: { clock: { mode: 'real' } }, reason: 'need time to pass at its real rate' },
    { options: { random: { crypto: false } }, reason: 'need real randomness from node:crypto' },
    { options: { random: false }, reason: 'need real randomness' },
    { options: { fs: false }, reason: 'need the real disk' },
    { options: { clock: false }, reason: "need Node's own timers and clock" },
  ]
}

import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { invalidOption, isRecord } from '@snowglobe/core'
import { PREFIX_VARIABLE } from '@snowglobe/env/shake'
import { CannotRun } from '../report.ts'
import { startChild } from '../runs/child.ts'
import { bring } from './bring.ts'
import { findTestCommand } from './command.ts'
import { interruption, INTERRUPTED } from './interruption.ts'
import type { Settings } from './protocol.ts'
import { readResults } from './results.ts'
import { removeScratch } from '../runs/scratch.ts'

/** The flags of `snowglobe run`. */
export interface RunFlags {
  settings?: string
  file?: string[]
}

/** Why a command that started no runner is of no use. */
export const NO_RUNNER = 'The command did not start Vitest, Jest, Mocha or node:test.'

function parseSettings(text: string): Settings {
  try {
    const settings: unknown = JSON.parse(text)
    if (isRecord(settings)) return settings
  } catch {
    // Reported below.
  }
  throw invalidOption('--settings', text, 'Give the options of setupTestEnv() as JSON, such as {"scope":"file"}.')
}

/** The words that go before a command, to run it with the setup. They end with `--`. */
export function replayPrefix(settings: Settings = {}, files: readonly string[] = []): string[] {
  const flags = Object.keys(settings).length > 0 ? ['--settings', JSON.stringify(settings)] : []
  return ['npx', 'snowglobe', 'run', ...flags, ...files.flatMap((file) => ['--file', file]), '--']
}

/** Runs `snowglobe run`: the user's command, once, with the setup brought along. Gives its exit code. */
export async function runWithSetup(words: readonly string[], flags: RunFlags): Promise<number> {
  const settings = parseSettings(flags.settings ?? '{}')
  const missing = flags.file?.find((file) => !fs.existsSync(file))
  if (missing) throw invalidOption('--file', missing, 'Give the path of a test file.')
  const { command, cwd, variables } = findTestCommand(words)
  const signal = interruption()
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-run-')))
  try {
    const brought = bring(folder, { settings, only: flags.file?.length ? flags.file : undefined }, variables)
    const { code } = await startChild(command, {
      cwd,
      signal,
      variables: { ...variables, ...brought, [PREFIX_VARIABLE]: JSON.stringify(replayPrefix(settings)) },
      inherit: true,
    }).ended.catch((error: NodeJS.ErrnoException) => {
      throw new CannotRun(`Cannot run '${command[0]}' (${error.code}). Is it installed?`)
    })
    if (signal.aborted) return INTERRUPTED
    if (readResults(folder).runners.length === 0) throw new CannotRun(`${NO_RUNNER} So no setup was loaded.`)
    return code ?? 1
  } finally {
    removeScratch(folder)
  }
}

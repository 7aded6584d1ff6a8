import { checkChoice, checkKeys, invalidOption, isRecord } from '@snowglobe/core'
import { parseFileGlobs, type FileTest } from './file-globs.ts'
import { ALIASES, NAMES, parseOptions, type Settings, type TestEnvOptions } from './options.ts'

/** What one clock and one disk last for. */
type Scope = 'test' | 'file'

interface SharedOptions extends TestEnvOptions {
  /** With `'file'`, a file's tests, `beforeAll` and `afterAll` share one clock and one disk. Default: `'test'`. */
  scope?: Scope
}

/** Options for some test files only. */
export interface SetupOverride extends SharedOptions {
  /** Paths or globs, from the project's root. One that starts with `!` leaves files out. */
  files: string | readonly string[]
}

/** The options of `setupTestEnv()`. */
export interface SetupOptions extends SharedOptions {
  /** Exceptions, which go on top of the other options, in their order. */
  overrides?: readonly SetupOverride[]
}

/** One checked layer of a shared setup. */
export interface SetupLayer extends Settings {
  scope?: Scope | undefined
  /** Absent if it holds for all files. */
  holdsFor?: FileTest
}

function parseLayer({ scope, ...options }: Record<string, unknown>): SetupLayer {
  return {
    ...parseOptions(options),
    scope: scope === undefined ? undefined : checkChoice('scope', scope, ['test', 'file']),
  }
}

function parseOverride(override: unknown, index: number): SetupLayer {
  const path = `overrides[${index}]`
  checkKeys(path, override, ['files', 'scope', ...NAMES], { ...ALIASES, include: 'files' })
  const { files, ...options } = override
  const holdsFor = parseFileGlobs(`${path}.files`, files)
  return { ...parseLayer(options), holdsFor }
}

/** Checks every option of `setupTestEnv()`, those for other files too, and changes nothing. Lowest layer first. */
export function parseSetup(options: unknown = {}): SetupLayer[] {
  checkKeys('', options, [...NAMES, 'scope', 'overrides'], ALIASES)
  const { overrides = [], ...shared } = options
  if (!Array.isArray(overrides)) {
    const fix = isRecord(overrides) && 'files' in overrides ? 'Put it in a list.' : 'Give a list.'
    throw invalidOption('overrides', overrides, `${fix} Write [{ files: 'test/db/**', scope: 'file' }], for example.`)
  }
  return [parseLayer(shared), ...overrides.map(parseOverride)]
}

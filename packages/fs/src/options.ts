import {
  checkBoolean,
  checkChoice,
  checkKeys,
  invalidOption,
  parseLatency,
  type Latency,
  type LatencyRange,
} from '@snowglobe/core'
import { parseFiles, type Files, type Seed } from './files.ts'
import { parsePattern, type PathPattern, type PathTest } from './patterns.ts'

/** The `fs` option. */
export interface FsOptions {
  /** `disk` (default): real files are readable. `empty`: only `files`, the working folder and the temp folder exist. */
  base?: 'disk' | 'empty'
  /** Files to add in memory. */
  files?: Files
  /** Paths that are read and written on the real disk. */
  passthrough?: PathPattern | readonly PathPattern[]
  /** Whether child processes, workers, imports and addons are given the test's files, until it ends. Default: `true`. */
  handOver?: boolean
  /** How long each async call takes, on the env's clock. Default: no time. */
  latency?: Latency
  /** The order of a folder's entries. Default: `'sorted'`. */
  listing?: 'sorted' | 'shuffled'
  /** Default: `true`. */
  caseSensitive?: boolean
  /** The most data in memory, as bytes or text such as `'10MB'`. Past it, a write gets `ENOSPC`. Default: 1 GiB. */
  capacity?: number | string
}

/** Checked {@link FsOptions}. */
export interface FsSettings extends Pick<FsOptions, 'base' | 'handOver' | 'listing' | 'caseSensitive'> {
  files?: Seed[]
  passthrough?: PathTest[]
  latency?: LatencyRange
  capacity?: number
}

function parseCapacity(value: unknown): number {
  const [, amount, prefix = '', binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(String(value).trim()) ?? []
  const bytes =
    typeof value === 'string' ? Number(amount) * (binary ? 1024 : 1000) ** ' kmgt'.indexOf(prefix.toLowerCase()) : value
  if (typeof bytes === 'number' && bytes >= 0) return Math.floor(bytes)
  throw invalidOption('fs.capacity', value, "Use a number of bytes, or text such as '10MB' or '2GiB'.")
}

const PARSERS: { [Name in keyof FsSettings]-?: (value: unknown) => FsSettings[Name] } = {
  base: (value) => checkChoice('fs.base', value, ['disk', 'empty']),
  files: (value) => parseFiles('fs.files', value),
  passthrough: (value) => [value].flat().map((pattern) => parsePattern('fs.passthrough', pattern)),
  handOver: (value) => checkBoolean('fs.handOver', value),
  latency: (value) => parseLatency('fs.latency', value),
  listing: (value) => checkChoice('fs.listing', value, ['sorted', 'shuffled']),
  caseSensitive: (value) => checkBoolean('fs.caseSensitive', value),
  capacity: parseCapacity,
}

export function parseFsOptions(options: unknown = {}): FsSettings {
  checkKeys('fs', options, Object.keys(PARSERS))
  const given = Object.entries(PARSERS).filter(([name]) => options[name] !== undefined)
  return Object.fromEntries(given.map(([name, parse]) => [name, parse(options[name])]))
}

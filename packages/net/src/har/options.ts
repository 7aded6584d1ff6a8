import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkChoice, checkKeys, invalidOption } from '@snowglobe/core'
import type { Archive } from './archive.ts'
import { readArchive } from './cache.ts'

/** The `net.har` option. */
export interface HarOptions {
  /** A HAR 1.2 file on the real disk. */
  path: string | URL
  /** `replay` (default) answers from the file. `record` saves what allowed hosts answer. */
  mode?: 'replay' | 'record'
}

/** Checked {@link HarOptions}. */
export interface HarSettings {
  path: string
  /** The file's entries, in `replay` mode. */
  archive: Archive | undefined
}

/** Checks the `net.har` option, and in `replay` mode its file. */
export function parseHarOptions(options: unknown): HarSettings {
  checkKeys('net.har', options, ['path', 'mode'])
  const { path: given, mode = 'replay' } = options
  const isUrl = (given as Partial<URL> | undefined)?.protocol === 'file:'
  if (!isUrl && (typeof given !== 'string' || given === ''))
    throw invalidOption('net.har.path', given, "Give a path, such as 'test/api.har'.")
  const path = isUrl ? fileURLToPath(String(given)) : resolve(String(given))
  return {
    path,
    archive: checkChoice('net.har.mode', mode, ['replay', 'record']) === 'replay' ? readArchive(path) : undefined,
  }
}

import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { isRecord, messageOf } from '@snowglobe/core'
import { CannotRun } from '../report.ts'

/** A project's package.json. */
export interface Manifest {
  folder: string
  path: string
  scripts: Readonly<Record<string, string>>
  fields: Readonly<Record<string, unknown>>
}

/** `folder`, and each one above it. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))]
}

/** The nearest package.json. */
export function findManifest(from: string): Manifest | undefined {
  const folder = foldersFrom(from).find((it) => fs.existsSync(join(it, 'package.json')))
  if (!folder) return undefined
  const path = join(folder, 'package.json')
  try {
    const fields: unknown = JSON.parse(fs.readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
    if (!isRecord(fields)) throw new Error('It holds no object.')
    const scripts = Object.entries(isRecord(fields.scripts) ? fields.scripts : {})
    const texts = scripts.filter((entry): entry is [string, string] => typeof entry[1] === 'string')
    return { folder, path, fields, scripts: Object.fromEntries(texts) }
  } catch (error) {
    throw new CannotRun(`Cannot read ${path}: ${messageOf(error)}`)
  }
}

import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import { pathOf } from '../api/arguments.ts'
import { currentDisk } from '../api/route.ts'
import type { Outsider } from '../hand-over/outsider.ts'
import { meet, workingFolder } from './meet.ts'

interface Database {
  isOpen?: boolean
}

const SIDE_FILES = ['-journal', '-wal', '-shm']
const FILE_IN_SQL = /\b(?:attach(?:\s+database)?|vacuum\s+(?:\w+\s+)?into)\s+(?:'((?:[^']|'')+)'|"([^"]+)")/gi

/** The file behind the name of a database, which may be a URI. One in memory has none. */
function fileOf(location: unknown): string | undefined {
  const name = (location as URL | undefined)?.href ?? pathOf(location)
  if (!name || name === ':memory:' || /^file:(:memory:|[^?]*\?.*\bmode=memory)/.test(name)) return undefined
  if (name.startsWith('file://')) return fileURLToPath(name)
  return resolve(workingFolder(), name.startsWith('file:') ? decodeURIComponent(name.slice(5).split('?')[0]!) : name)
}

/** SQLite as an outsider, unless none of `locations` is a file. */
export function describeDatabase(what: string, locations: readonly unknown[]): Outsider | undefined {
  const files = locations.flatMap((location) => fileOf(location) ?? [])
  const mentions = files.flatMap((file) => SIDE_FILES.map((ending) => file + ending))
  return files.length === 0 ? undefined : { what, needs: files, mentions }
}

/** The files that a statement attaches or writes. */
export function filesInSql(sql: unknown): string[] {
  if (typeof sql !== 'string' || !/attach|vacuum/i.test(sql)) return []
  return Array.from(sql.matchAll(FILE_IN_SQL), ([, single, double]) => single?.replaceAll("''", "'") ?? double!)
}

function patchClass(patcher: Patcher, sqlite: object, name: string, stops: WeakMap<object, () => void>): void {
  const Original = Reflect.get(sqlite, name) as (new (...args: unknown[]) => Database) | undefined
  if (!Original) return
  const construct = (target: Function, args: unknown[], newTarget: Function): object => {
    let opened: WeakRef<Database> | undefined
    const isRunning = (): boolean => opened?.deref() !== undefined
    const stop = meet(() => {
      const outsider = describeDatabase('node:sqlite', [args[0]])
      return outsider && { ...outsider, isRunning }
    })
    try {
      const database = Reflect.construct(target, args, newTarget === Watched ? target : newTarget) as Database
      opened = new WeakRef(database)
      stops.set(database, stop)
      return database
    } catch (error) {
      stop()
      throw error
    }
  }
  const Watched: Function = new Proxy<Function>(Original, { construct })
  patcher.define(sqlite, name, { value: Watched })
}

/** Hands files over to `node:sqlite`. */
export function patchSqlite(patcher: Patcher, sqlite: { DatabaseSync: Function }): void {
  const stops = new WeakMap<object, () => void>()
  const { prototype } = sqlite.DatabaseSync
  const before = (target: object, name: string, files: (args: unknown[]) => unknown[]): void =>
    patcher.wrap(target, name, (original) => {
      return function (this: unknown, ...args: unknown[]) {
        const named = files(args)
        if (named.length > 0 && currentDisk()) meet(() => describeDatabase('node:sqlite', named))
        return original.apply(this, args)
      }
    })
  const closing = (original: AnyFunction): AnyFunction =>
    function (this: Database, ...args: unknown[]) {
      const result = original.apply(this, args)
      stops.get(this)?.()
      return result
    }
  for (const name of ['DatabaseSync', 'Database']) patchClass(patcher, sqlite, name, stops)
  for (const name of ['exec', 'prepare']) before(prototype, name, ([sql]) => filesInSql(sql))
  for (const name of ['close', Symbol.dispose]) patcher.wrap(prototype, name, closing)
  before(sqlite, 'backup', ([, destination]) => [destination])
}

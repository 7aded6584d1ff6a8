import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname } from 'node:path'
import { shared, unfaked, type AnyFunction } from '@snowglobe/core'
import { platform } from '../platform/index.ts'

// Saved, so that a spy on `fs` sees only the calls of the code under test.
const saved = shared('real fs', () => {
  const names = Object.keys(fs).filter((name) => name.endsWith('Sync'))
  return Object.fromEntries(names.map((name) => [name, Reflect.get(fs, name) as AnyFunction | undefined]))
})

type SyncName = Extract<keyof typeof fs, `${string}Sync`>

/** Node's synchronous functions, on the real disk. */
export const realFs: Pick<typeof fs, SyncName> = Object.fromEntries(
  Object.entries(saved).map(([name, original]) => [name, (...args: unknown[]) => unfaked(() => original!(...args))]),
) as Pick<typeof fs, SyncName>

/** The real file's status, or `undefined` if it cannot be had. */
export function realStatus(path: string): fs.Stats | undefined {
  try {
    return platform.isLocal(path) ? realFs.lstatSync(path, { throwIfNoEntry: false }) : undefined
  } catch {
    return undefined
  }
}

/** Whether two statuses are of one entry. A file system may give a new entry the number of one that has just gone. */
export function isSameEntry(a: fs.Stats, b: fs.Stats | undefined): boolean {
  return (
    a.ino === b?.ino &&
    (a.dev === b.dev || !platform.hasSteadyDevices) &&
    (a.birthtimeMs === b.birthtimeMs || !hasBirthTimes())
  )
}

// macOS moves a birth time back when an older modification time is set.
let birthTimes = process.platform === 'darwin' ? false : undefined

/** Whether each entry keeps the time at which it was made. Where the kernel has none, libuv gives that of the last change, and Wine that of the last write. */
export function hasBirthTimes(): boolean {
  const old = birthTimes === undefined ? [tmpdir(), dirname(process.execPath), process.execPath].map(realStatus) : []
  return (birthTimes ??= old.some((stats) => stats && ![stats.ctimeMs, stats.mtimeMs].includes(stats.birthtimeMs)))
}

const { cwd } = process

/** Moves the process by `chdir`. Node then remembers the folder, for memfs asks for it even once it has been removed. */
export function enterReal(chdir: () => void): void {
  unfaked(chdir)
  realCwd()
}

/** The real working folder. graceful-fs wraps `process.cwd` in a cache, which a call in mid-`chdir` would spoil. */
export function realCwd(): string {
  return unfaked(() => cwd.call(process))
}

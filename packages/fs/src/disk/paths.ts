import { basename, dirname, join } from 'node:path'
import { platform } from '../platform/index.ts'
import { realFs } from './real.ts'

/** Whether the absolute `path` is `folder`, or lies under it. */
export const isWithin: (folder: string, path: string) => boolean = platform.isWithin

/** An absolute path with no links, and no other spellings of names, in the part of it that exists on the real disk. */
export function canonical(path: string): string {
  try {
    return platform.isLocal(path) ? platform.listedPath(realFs.realpathSync(path)) : path
  } catch {
    return dirname(path) === path ? path : join(canonical(dirname(path)), basename(path))
  }
}

/** `path` and the folders above it, innermost first. */
export function lineage(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...lineage(dirname(path))]
}

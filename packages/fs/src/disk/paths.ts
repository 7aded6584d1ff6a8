import { basename, dirname, join, sep } from 'node:path'
import { realFs } from './real.ts'

/** Whether the absolute `path` is `folder`, or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep))
  )
}

/** An absolute path with no links in the part of it that exists on the real disk. */
export function canonical(path: string): string {
  try {
    return realFs.realpathSync(path)
  } catch {
    return dirname(path) === path ? path : join(canonical(dirname(path)), basename(path))
  }
}

/** `path` and the folders above it, innermost first. */
export function lineage(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...lineage(dirname(path))]
}

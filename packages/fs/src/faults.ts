import { join, relative } from 'node:path'
import { types } from 'node:util'
import { checkChoice, checkCount, checkKeys, invalidOption, nearest, show } from '@snowglobe/core'
import { systemCodes } from './disk/errno.ts'
import { isWithin, lineage } from './disk/paths.ts'
import { parsePath, parsePattern, type PathPattern, type PathTest } from './patterns.ts'

/** A family of operations. It covers the sync, callback, promise, descriptor and stream forms. */
export type FsOperation =
  | 'open'
  | 'read'
  | 'write'
  | 'sync'
  | 'close'
  | 'stat'
  | 'list'
  | 'mkdir'
  | 'rename'
  | 'remove'
  | 'link'
  | 'copy'
  | 'chmod'
  | 'watch'

/** The argument of `env.fs.fail()`. */
export interface FsFault {
  /** Default: every path. */
  path?: PathPattern
  /** Default: every operation. */
  op?: FsOperation | readonly FsOperation[]
  /** A system error's code, such as `ENOSPC`. Default: `'EIO'`. */
  code?: string
  /** Default: every time. */
  times?: number
}

const OPERATIONS: readonly FsOperation[] = [
  'open',
  'read',
  'write',
  'sync',
  'close',
  'stat',
  'list',
  'mkdir',
  'rename',
  'remove',
  'link',
  'copy',
  'chmod',
  'watch',
]
const BY_NODE_NAME = new Map<unknown, FsOperation>([
  ['unlink', 'remove'],
  ['rm', 'remove'],
  ['rmdir', 'remove'],
  ['readdir', 'list'],
  ['fsync', 'sync'],
  ['symlink', 'link'],
])

interface Fault {
  matches: PathTest
  /** The folder or file that its path or glob starts with. */
  base: string | undefined
  operations: readonly FsOperation[]
  code: string
  left: number
  struck: boolean
  given: FsFault
}

function baseOf(pattern: PathPattern | undefined): string | undefined {
  if (pattern === undefined || types.isRegExp(pattern)) return undefined
  return lineage(parsePath('fs.fail.path', pattern)).find((path) => !/[*?[{]/.test(path))
}

/** The faults that a test has asked for. */
export class Faults {
  readonly #faults: Fault[] = []

  get any(): boolean {
    return this.#faults.length > 0
  }

  add(given: FsFault): void {
    checkKeys('fs.fail', given as unknown, ['path', 'op', 'code', 'times'])
    const { path, op = OPERATIONS, code = 'EIO', times = Infinity } = given
    if (!systemCodes().has(code)) {
      const near = nearest(String(code), [...systemCodes().keys()])
      throw invalidOption(
        'fs.fail.code',
        code,
        near ? `Did you mean '${near}'?` : "Use a system error's code, such as 'EIO'.",
      )
    }
    this.#faults.push({
      matches: path === undefined ? () => true : parsePattern('fs.fail.path', path),
      base: baseOf(path),
      operations: [op].flat().map((name) => BY_NODE_NAME.get(name) ?? checkChoice('fs.fail.op', name, OPERATIONS)),
      code,
      left: checkCount('fs.fail.times', times),
      struck: false,
      given,
    })
  }

  /** Uses up the oldest fault that matches, and gives its code. `placeOf` takes the links out of a path. */
  take(operation: FsOperation, paths: readonly string[], placeOf: (path: string) => string): string | undefined {
    const strikes = ({ matches, base }: Fault): boolean => {
      if (paths.some(matches)) return true
      // The fault's own path may lead through a link, as one under the temp folder of macOS does.
      const place = base === undefined ? undefined : placeOf(base)
      return (
        place !== base && paths.some((path) => isWithin(place!, path) && matches(join(base!, relative(place!, path))))
      )
    }
    const fault = this.#faults.find((it) => it.left > 0 && it.operations.includes(operation) && strikes(it))
    if (!fault) return undefined
    fault.left--
    fault.struck = true
    return fault.code
  }

  clear(): void {
    this.#faults.length = 0
  }

  /** A line for each fault that has matched nothing. One with no count may be there to forbid a thing. */
  unmatched(which: 'all' | 'counted'): string[] {
    return this.#faults
      .filter(({ struck, left }) => !struck && (which === 'all' || left < Infinity))
      .map(({ given }) => `No call matched fs.fail(${show(given)}).`)
  }
}

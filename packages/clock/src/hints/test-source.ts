// A module that is stuck does nothing that a fake could see. Only the test's text shows that it was called.
import { basename, dirname, extname, sep } from 'node:path'
import { framesOf, type Frame, type TestFailure } from '@snowglobe/core'
import { blockEnd, readLines } from '../source-text.ts'

const TEST = /^\s*(await\s+)?(\w+\.)?(test|it|specify)\b[.(]/
const HOOK = /^\s*beforeEach\(/
const IMPORT = /(?:import|const|let|var)\s+([^;'"()]+?)\s*(?:from\s*|=\s*(?:await\s+import|require)\()['"]([^'"]+)['"]/g
/** Whoever calls one of these sets a timer of their own. */
const BUILT_IN =
  /^(set(Timeout|Interval)|requestAnimationFrame|Promise|globalThis|window|timers|scheduler|sleep|delay|wait)$/

function blockAt(lines: readonly string[], start: number): string {
  return lines.slice(start, blockEnd(lines, start) + 1).join('\n')
}

/** The text of a failing test, and of its file. */
export class TestSource {
  /** Whether the test was found in its file. */
  readonly isKnown: boolean
  readonly #lines: string[]
  readonly #words: Set<string>

  /** `frames` may hold the absolute path of the test's file. */
  constructor({ file, title, errors }: TestFailure, frames: readonly Frame[]) {
    const isThere = (frame: Frame): boolean => basename(frame.file) === basename(file)
    const thrownAt = errors.flatMap((error) => framesOf(Object(error))).findLast(isThere)
    const lines = (this.#lines = readLines((thrownAt ?? frames.find(isThere))?.file ?? file))
    const name = title.split(' > ').at(-1)!
    const named = lines.findIndex((line) => ["'", '"', '`'].some((quote) => line.includes(`(${quote}${name}${quote},`)))
    const start = named >= 0 ? named : lines.slice(0, thrownAt?.line ?? 0).findLastIndex((line) => TEST.test(line))
    this.isKnown = start >= 0
    const hooks = lines.flatMap((line, index) => (HOOK.test(line) ? [blockAt(lines, index)] : []))
    const code = [start < 0 ? '' : blockAt(lines, start), ...hooks].join('\n').replace(/(['"]).*?\1/g, '')
    this.#words = new Set(code.match(/(?<![.\w$])[\w$]+/g))
  }

  /** Whether the test, or a `beforeEach` hook, uses any of these names. */
  mentions(names: readonly string[]): boolean {
    return names.some((name) => this.#words.has(name))
  }

  /** The name at the root of the call at a place in the test's file: `queue` for `queue.add()`. */
  calleeAt({ line, column }: Frame): string | undefined {
    const text = this.#lines[line - 1] ?? ''
    const before = /[\w$.?]*$/.exec(text.slice(0, column - 1))![0]
    const name = /^(?:new\s+|await\s+)?([\w$]+)/.exec(before + text.slice(column - 1))?.[1]
    return name && !BUILT_IN.test(name) ? name : undefined
  }

  /** The names that the file imports from any of these files, or from their packages. */
  importsFrom(files: ReadonlySet<string>): string[] {
    const isAmong = (specifier: string): boolean =>
      [...files].some((file) => {
        if (!/^[.~#/]|^@\//.test(specifier)) return file.replaceAll(sep, '/').includes(`/node_modules/${specifier}/`)
        const stem = (path: string): string => basename(path, extname(path))
        return [stem(specifier), basename(specifier)].includes(
          stem(file) === 'index' ? basename(dirname(file)) : stem(file),
        )
      })
    const imports = [...this.#lines.join('\n').matchAll(IMPORT)]
    const names = imports.flatMap(([, bound, specifier]) =>
      isAmong(specifier!) ? (bound!.match(/[\w$]+/g) ?? []) : [],
    )
    return names.filter((name) => !/^(as|type|const|let|var|import|from)$/.test(name))
  }
}

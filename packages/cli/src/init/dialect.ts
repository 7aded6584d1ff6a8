import fs from 'node:fs'
import { extname, join } from 'node:path'
import { findManifest } from '../project/manifest.ts'
import type { RunnerName } from '../project/protocol.ts'
import { isTypeScript } from './config/place.ts'

/** How a project writes its code. */
export interface Dialect {
  extension: string
  /** Whether it uses `import`, not `require()`. */
  isModule: boolean
  quote: string
  semicolon: string
  lineEnd: string
}

const SAMPLES = 15

/** A file's text, or nothing if it cannot be read. */
export function textOf(path: string): string {
  try {
    return fs.readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

// tsc would take a file beside tsconfig.json for a source, and move all of its output one folder down.
function buildsWholeFolder(folder: string): boolean {
  const config = textOf(join(folder, 'tsconfig.json'))
  return /^[^/\n]*"outDir"/m.test(config) && !/^[^/\n]*"(include|files|noEmit)"/m.test(config)
}

/** The way in which most of `testFiles` are written, and after it one that the runner loads with no compiler. */
export function dialectsOf(runner: RunnerName, testFiles: readonly string[], folder: string): Dialect[] {
  const isMostly = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
    items.filter(holds).length * 2 > items.length
  const texts = testFiles.slice(0, SAMPLES).map(textOf)
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const style = {
    quote: isMostly(texts, (text) => count(text, /"/g) > count(text, /'/g)) ? '"' : "'",
    semicolon: isMostly(texts, (text) => count(text, /\);\r?$/gm) > count(text, /\)\r?$/gm)) ? ';' : '',
    lineEnd: isMostly(texts, (text) => text.includes('\r\n')) ? '\r\n' : '\n',
  }
  const isModulePackage = findManifest(folder)?.fields.type === 'module'
  const imports = isMostly(texts, (text) => /^import\s/m.test(text))
  const uses = (extension: string): boolean => isMostly(testFiles, (file) => extname(file) === extension)
  const plain = runner === 'vitest' ? { extension: '.mjs', isModule: true } : { extension: '.cjs', isModule: false }

  function likeTheTests(): Pick<Dialect, 'extension' | 'isModule'> {
    if (isMostly(testFiles, isTypeScript) && !buildsWholeFolder(folder))
      return { extension: uses('.mts') ? '.mts' : '.ts', isModule: imports || runner === 'vitest' }
    if (uses('.mjs') || (runner === 'vitest' && !isModulePackage)) return { extension: '.mjs', isModule: true }
    if (uses('.cjs') && isModulePackage) return plain
    return { extension: '.js', isModule: isModulePackage }
  }
  const first = likeTheTests()
  return [first, ...(first.extension === plain.extension ? [] : [plain])].map((it) => ({ ...it, ...style }))
}

// The file of modules is plain CommonJS that exports a factory for each module. Its first line is a comment with an
// index, so that one can be compiled without reading the others.

export const MODULES_FILE = 'modules.cjs'

/** How the text of each module starts. The parenthesis makes V8 compile it in one pass. */
export const FACTORY_START = '(function (exports, require, meta) { "use strict";'

/** Where the factories are, in characters from the end of the first line. */
export interface Index {
  length: number
  /** Of all the modules' text. */
  hash: string
  modules: Record<string, [start: number, end: number, linesBefore: number]>
}

/** What the loader gives a module, beside its exports and a way to link others. */
export interface Meta {
  /** Stands for `import.meta.url`. */
  url: string
  evaluate(id: string): object
  /** Reads these exports of one of Node's modules now. */
  saveBuiltin(id: string, names: readonly string[]): object
  /** Stands for `import.meta.saveCompiledCode`. */
  saveCompiledCode(): void
  /** Stands for `import()`, which fails in a function that `node:vm` has compiled. */
  nativeImport(id: string): Promise<unknown>
}

/** Evaluates one module. */
export type Factory = (exports: object, link: (id: string) => object, meta: Meta) => void

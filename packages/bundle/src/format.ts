// The file of modules is plain CommonJS that exports a factory for each module, with a marked line before each.

export const MODULES_FILE = 'modules.cjs'

/** What follows on its line is the module's id, a space, and the number of that line. */
export const SECTION_MARK = '\n//#module '

/** What the loader gives a module, beside its exports and a way to link others. */
interface Meta {
  /** Stands for `import.meta.url`. */
  url: string
  evaluate(id: string): object
  nativeRequire(id: string): unknown
}

/** Evaluates one module. */
export type Factory = (exports: object, link: (id: string) => object, meta: Meta) => void

import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import type { Rolldown } from 'tsdown'
import { isInert } from './inert.ts'

/** One factory in the file of modules. */
export interface Module {
  id: string
  code: string
  /** The ids of modules, and the names of peers. */
  imports: string[]
  /** Whether it has to be evaluated at the start. */
  isEager: boolean
}

const REQUIRE = /\brequire\("([^"]+)"\)/g
// The loader gives each import the shape of a namespace already.
const INTEROP = /^[\w$]+ = require_\w*runtime\.__toESM\(.*\n/gm
const BUILTIN = /^let ([\w$]+) = require\("(node:[^"]+)"\)/gm
// No module changes what it has exported, so a value serves as well as a getter, and is quicker.
const LIVE_EXPORT =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$.]+);\s+\}\s+\}\);/gm
const BARE_REQUIRE = /^require\("[^"]+"\);\n/gm

/** Makes a module of each chunk of a CommonJS build. */
export function modulesOf(chunks: readonly Rolldown.OutputChunk[]): Module[] {
  return chunks.map((chunk) => {
    const imports: string[] = []
    const code = chunk.code
      .replace(INTEROP, '')
      .replace(LIVE_EXPORT, 'exports.$1 = $2;')
      .replace(REQUIRE, (call, specifier: string) => {
        // Any other call is of a `require` that the module has made for itself.
        if (!specifier.startsWith('.') && !chunk.imports.includes(specifier)) return call
        imports.push(specifier.startsWith('.') ? posix.join(posix.dirname(chunk.fileName), specifier) : specifier)
        return `require("${imports.at(-1)}")`
      })
      .replace(BARE_REQUIRE, '')
    if (code.includes('.__toESM(')) throw new Error(`${chunk.fileName} has an import in a form that is not known.`)
    return { id: chunk.fileName, code, imports, isEager: !isInert(code) }
  })
}

/**
 * The named exports that `modules` use of each of Node's. As with `import`, they are read at the start, so that a
 * test's spies do not see Snowglobe's calls. A module that is imported only by its default loads on first use.
 */
export function builtinsOf(modules: readonly Module[]): Map<string, string[]> {
  const names = new Map<string, Set<string>>()
  for (const { code } of modules) {
    for (const [, variable, id] of code.matchAll(BUILTIN)) {
      const used = code.matchAll(new RegExp(`\\b${variable!.replaceAll('$', '\\$')}\\.(\\w+)`, 'g'))
      names.set(id!, new Set([...(names.get(id!) ?? []), ...[...used].map(([, name]) => name!)]))
    }
  }
  return new Map([...names].map(([id, used]) => [id, [...used].filter((name) => name !== 'default')]))
}

/** What an entry imports, directly or not: its modules in the order of `import`, and its peers. */
export function reachOf(entry: string, modules: readonly Module[]): { modules: Module[]; peers: string[] } {
  const byId = new Map(modules.map((module) => [module.id, module]))
  const seen = new Set<string>()
  const ordered: Module[] = []
  function visit(id: string): void {
    if (seen.has(id)) return
    seen.add(id)
    const module = byId.get(id)
    module?.imports.forEach(visit)
    if (module && id !== entry) ordered.push(module)
  }
  visit(entry)
  return { modules: ordered, peers: [...seen].filter((id) => !byId.has(id) && !isBuiltin(id)) }
}

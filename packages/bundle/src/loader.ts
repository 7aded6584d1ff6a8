// Most runners start a process for each test file, and there V8 would parse all of Snowglobe again. This loader
// compiles each module when one of its exports is first read. It ships as `dist/loader.cjs`.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInThisContext } from 'node:vm'
import { compile, saveCompiledCode } from './compile.ts'
import { MODULES_FILE, type Factory, type Meta } from './format.ts'
import { openModules } from './reader.ts'

type FactoryOf = (id: string) => Factory

const url = new URL(MODULES_FILE, import.meta.url)
const filename = fileURLToPath(url)
const nativeRequire = createRequire(url)

function compileOnDemand(): FactoryOf | undefined {
  const file = openModules(filename)
  if (!file) return undefined
  const { hash, modules } = file.index
  const stamp = `${hash} ${file.changedAt} ${filename}`
  return (id) => {
    const [start, end, lineOffset] = modules[id]!
    return compile(id, file.textOf(start, end), stamp, { filename, lineOffset }) as Factory
  }
}

function compileAtOnce(): FactoryOf {
  const factories = nativeRequire(filename) as Record<string, Factory>
  return (id) => factories[id]!
}

// Only the runner that made a realm can compile for it, and it does so for the whole file.
const isNodesRealm = runInThisContext('globalThis') === globalThis
const factoryOf = (isNodesRealm && compileOnDemand()) || compileAtOnce()
const exportsById = new Map<string, object>()
const evaluated = new Set<string>()
const evaluating = new Set<string>()
const meta: Meta = { url: url.href, evaluate, saveBuiltin, saveCompiledCode, nativeImport: (id) => import(id) }

function settle(id: string, own: object): object {
  evaluated.add(id)
  return Object.assign(Object.setPrototypeOf(link(id), Object.prototype) as object, own)
}

function saveBuiltin(id: string, names: readonly string[]): object {
  if (evaluated.has(id)) return link(id)
  const builtin = nativeRequire(id) as Record<string, unknown>
  const own: Record<string, unknown> = { default: builtin }
  for (const name of names) own[name] = builtin[name]
  return settle(id, own)
}

function evaluate(id: string): object {
  if (evaluated.has(id)) return link(id)
  if (id.startsWith('node:')) return saveBuiltin(id, [])
  if (evaluating.has(id)) throw new Error(`Snowglobe's module ${id} was used before it had been evaluated.`)
  const own = {}
  evaluating.add(id)
  try {
    factoryOf(id)(own, link, meta)
  } finally {
    evaluating.delete(id)
  }
  return settle(id, own)
}

/** A module's exports. Until it has been evaluated they are empty, so a read passes up to the trap. */
function link(id: string): object {
  let exports = exportsById.get(id)
  if (!exports) {
    exports = Object.create(new Proxy({}, { get: (_, name) => Reflect.get(evaluate(id), name) })) as object
    exportsById.set(id, exports)
  }
  return exports
}

/** What only an entry's own file can do as its runner expects. */
interface Imports {
  peers: Record<string, object>
  dynamic: Meta['nativeImport']
}

/** Gives the exports of an entry. */
export function start(id: string, imports?: Imports): object {
  for (const [name, exports] of Object.entries(imports?.peers ?? {})) exportsById.set(name, exports)
  meta.nativeImport = imports?.dynamic ?? meta.nativeImport
  return evaluate(id)
}

/** Runs an entry that has no exports. A runner may ask for that again for each test file. */
export function run(id: string, imports?: Imports): void {
  evaluated.delete(id)
  start(id, imports)
}

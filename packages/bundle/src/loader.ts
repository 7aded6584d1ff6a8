// Most runners start a process for each test file, and there V8 would parse all of Snowglobe again. This loader
// compiles each module when one of its exports is first read. It ships as `dist/loader.cjs`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compileFunction, runInThisContext } from 'node:vm'
import { MODULES_FILE, SECTION_MARK, type Factory } from './format.ts'

const url = new URL(MODULES_FILE, import.meta.url)
const filename = fileURLToPath(url)
const nativeRequire = createRequire(url)

/** The file is read once, now. Later on, a test may have stubbed `fs` or emptied the module cache. */
function compileOnDemand(compile: typeof compileFunction): (id: string) => Factory {
  const bytes = readFileSync(filename)
  const [find, textOf] = [bytes.indexOf.bind(bytes), bytes.toString.bind(bytes, 'latin1')]
  const sections = new Map<string, { start: number; end: number; lineOffset: number }>()
  for (let mark = find(SECTION_MARK); mark >= 0;) {
    const start = find('\n', mark + 1) + 1
    const [id, line] = textOf(mark + SECTION_MARK.length, start).split(' ')
    mark = find(SECTION_MARK, start)
    sections.set(id!, { start, end: mark < 0 ? bytes.length : mark, lineOffset: Number(line) })
  }
  return (id) => {
    const { start, end, lineOffset } = sections.get(id)!
    const factories: Record<string, Factory> = {}
    compile(textOf(start, end), ['exports'], { filename, lineOffset })(factories)
    return factories[id]!
  }
}

/** Only the runner that made a realm can compile for it, and it does so for the whole file. */
function compileAtOnce(): (id: string) => Factory {
  const factories = nativeRequire(filename) as Record<string, Factory>
  return (id) => factories[id]!
}

const factoryOf = runInThisContext('globalThis') === globalThis ? compileOnDemand(compileFunction) : compileAtOnce()
const exportsById = new Map<string, object>()
const evaluated = new Set<string>()
const evaluating = new Set<string>()
const meta = { url: url.href, evaluate, nativeRequire }

function evaluate(id: string): object {
  const exports = link(id)
  if (evaluated.has(id)) return exports
  // Loading a module of Node runs its patches, which ask for that module again.
  if (evaluating.has(id) && !id.startsWith('node:'))
    throw new Error(`Snowglobe's module ${id} was used before it had been evaluated.`)
  const own = {}
  evaluating.add(id)
  try {
    factoryOf(id)(own, link, meta)
  } finally {
    evaluating.delete(id)
  }
  evaluated.add(id)
  return Object.assign(Object.setPrototypeOf(exports, Object.prototype) as object, own)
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

/** Gives the exports of an entry. `peers` are the packages that only the entry's own file can import. */
export function start(id: string, peers: Record<string, object>): object {
  for (const [name, exports] of Object.entries(peers)) exportsById.set(name, exports)
  return evaluate(id)
}

/** Runs an entry that has no exports. A runner may ask for that again for each test file. */
export function run(id: string, peers: Record<string, object>): void {
  evaluated.delete(id)
  start(id, peers)
}

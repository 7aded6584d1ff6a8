import { conflict, currentWorld, shared, show, type World } from '@snowglobe/core'
import { checkZoneIsPossible, ProcessSnapshot, writeVariable } from './variables.ts'

interface Group {
  readonly members: Set<Claims>
  /** From before the first member began. */
  snapshot: ProcessSnapshot | undefined
  watchingReads: boolean
}

/** The tests that are running at once, and so share the process's variables. */
const group = shared<Group>('variable claims', () => ({
  members: new Set(),
  snapshot: undefined,
  watchingReads: false,
}))

const FIX = 'It belongs to the whole process. Give both tests the same value, or do not run them concurrently.'

// Only the zone's value is shown. Any other may be a secret.
function describe(name: string, value: string | undefined): string {
  return name === 'TZ' ? `the time zone ${show(value)}` : `process.env.${name}`
}

/** The variables that one test has asked for, `TZ` among them. */
export class Claims {
  readonly #world: World
  readonly values: Map<string, string | undefined> = new Map()
  /** Other tests' values that this one has run with, by name. It may yet ask for the same, so the verdict waits. */
  readonly #exposures = new Map<string, string>()

  constructor(world: World) {
    this.#world = world
    if (group.members.size === 0 && !world.followsAnother) group.snapshot = undefined
    group.snapshot ??= new ProcessSnapshot()
    group.members.add(this)
    this.noteUse('TZ')
    watchReadsIfShared()
  }

  get label(): string {
    return this.#world.label
  }

  belongsTo(world: World | undefined): boolean {
    return world === this.#world
  }

  /** Sets all of `vars` or, if a concurrent test wants something else, none. */
  claim(vars: ReadonlyMap<string, string | undefined>): void {
    for (const [name, value] of vars) {
      const rival = this.#others().find((other) => other.values.has(name) && other.values.get(name) !== value)
      if (rival) {
        const theirs = name === 'TZ' ? describe(name, rival.values.get(name)) : 'another value'
        throw conflict(`${this.label} wants ${describe(name, value)} while ${rival.label} runs with ${theirs}.\n${FIX}`)
      }
      if (name === 'TZ') checkZoneIsPossible(value!)
    }
    for (const [name, value] of vars) {
      this.values.set(name, value)
      this.#exposures.delete(name)
      writeVariable(name, value)
    }
    for (const other of this.#others()) other.noteUse('TZ')
    watchReadsIfShared()
  }

  /** Notes that this test depends on a variable. Every test depends on `TZ`. */
  noteUse(name: string): void {
    if (group.members.size < 2 || this.values.has(name)) return
    const owner = this.#others().find((other) => other.values.has(name))
    const value = owner?.values.get(name)
    if (!owner || value === group.snapshot!.variable(name)) return
    this.#exposures.set(name, `${this.label} ran with ${describe(name, value)}, which ${owner.label} had set.\n${FIX}`)
  }

  /** With `carries`, only what it has claimed is undone. */
  release(carries: boolean): void {
    const snapshot = group.snapshot!
    for (const message of this.#exposures.values()) this.#world.fault(conflict(message))
    group.members.delete(this)
    if (group.members.size === 0 && (!carries || group.watchingReads)) {
      group.watchingReads = false
      if (snapshot.restore()) this.#world.used.sharedState = true
      return
    }
    for (const name of this.values.keys()) {
      if (!this.#others().some((other) => other.values.has(name))) writeVariable(name, snapshot.variable(name))
    }
    if (group.members.size === 0) group.snapshot = undefined
  }

  #others(): Claims[] {
    return [...group.members].filter((member) => member !== this)
  }
}

// A variable that one test sets is no conflict until a concurrent test reads it. The snapshot removes the proxy.
function watchReadsIfShared(): void {
  if (group.watchingReads || group.members.size < 2) return
  if (![...group.members].some(({ values }) => values.size > Number(values.has('TZ')))) return
  group.watchingReads = true
  process.env = new Proxy(process.env, {
    get(target, name) {
      const world = currentWorld()
      if (typeof name === 'string') [...group.members].find((member) => member.belongsTo(world))?.noteUse(name)
      return Reflect.get(target, name)
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  })
}

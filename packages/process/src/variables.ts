import { isMainThread } from 'node:worker_threads'
import { shared, unfaked, unsupported, type Patcher, type Realm } from '@snowglobe/core'
import { projectZone, startingZone } from './zone/default.ts'
import { resolveZone } from './zone/names.ts'

type Variables = NodeJS.ProcessEnv

// Only this object reaches the operating system. A test may replace `process.env` with a plain copy.
const nativeEnv = shared('native process.env', () => process.env)
/** Node's `process`, and any copy that a runner has given to the tests. */
const processes = shared('process objects', () => new Set([process]))

// Read once, since tests stub it.
const IS_WINDOWS = process.platform === 'win32'
const host = shared<{ zone?: string }>('host zone', () => ({}))

/** Includes a realm's own `process.env`, which Jest makes as a copy. */
export function trackRealmVariables(patcher: Patcher, realm: Realm): void {
  if (!realm.process || processes.has(realm.process)) return
  processes.add(realm.process)
  patcher.onUndo(() => processes.delete(realm.process))
}

function allVariables(): Set<Variables> {
  return new Set([nativeEnv, ...[...processes].map((owner) => owner.env)])
}

function write(variables: Variables, name: string, value: string | undefined): void {
  // Writing TZ makes V8 drop its date caches, even if the value is the same.
  if (variables[name] === value && (value !== undefined || !Object.hasOwn(variables, name))) return
  if (IS_WINDOWS && name === 'TZ' && variables === nativeEnv) keepHostZone(value)
  if (value === undefined) delete variables[name]
  else variables[name] = value
}

// On Windows, Node stays in the last zone that it was given when TZ is removed.
function keepHostZone(next: string | undefined): void {
  if (nativeEnv.TZ === undefined) host.zone ??= resolveZone()
  else if (next === undefined && host.zone) nativeEnv.TZ = host.zone
}

/** How the process spells a variable's name. Windows ignores its case, and calls `PATH` `Path`. */
export function spellingOf(name: string): string {
  return (IS_WINDOWS && namesOf(nativeEnv).find((other) => other.toUpperCase() === name.toUpperCase())) || name
}

export function readVariable(name: string): string | undefined {
  return unfaked(() => process.env[name])
}

export function writeVariable(name: string, value: string | undefined): void {
  unfaked(() => allVariables().forEach((variables) => write(variables, name, value)))
}

/** Throws unless this thread can run in `zone`. */
export function checkZoneIsPossible(zone: string): void {
  if (isMainThread || resolveZone() === zone || (zone === startingZone && zone === projectZone())) return
  throw unsupported(
    `The time zone ${zone} cannot be given to a worker thread, and this process runs in ${resolveZone()}.\n` +
      `Run tests in processes (in Vitest, pool: 'forks'), or start the runner with TZ=${zone}.`,
  )
}

/** The variables and the working directory at one moment. */
export class ProcessSnapshot {
  readonly #owners = [...processes].map((owner) => ({ owner, env: owner.env }))
  readonly #contents = [...allVariables()].map((variables) => {
    const copy = copyOf(variables)
    return { variables, copy, names: [...copy.keys()], values: [...copy.values()] }
  })
  readonly #cwd = unfaked(() => process.cwd())

  variable(name: string): string | undefined {
    return this.#contents.at(-1)!.copy.get(name)
  }

  /** Returns whether anything had changed. */
  restore(): boolean {
    let hasChanged = false
    for (const { owner, env } of this.#owners) {
      if (owner.env === env) continue
      owner.env = env
      hasChanged = true
    }
    for (const { variables, copy, names, values } of this.#contents) {
      if (isUnchanged(variables, names, values)) continue
      hasChanged = true
      for (const name of namesOf(variables)) if (!copy.has(name)) write(variables, name, undefined)
      for (const [name, value] of copy) write(variables, name, value)
    }
    for (const { owner } of isMainThread ? this.#owners : [])
      if (unfaked(() => this.#restoreCwd(owner))) hasChanged = true
    return hasChanged
  }

  // graceful-fs caches the folder on each process object that it sees.
  #restoreCwd(owner: NodeJS.Process): boolean {
    try {
      if (owner.cwd() === this.#cwd) return false
    } catch {
      // The test deleted the folder that it was in.
    }
    owner.chdir(this.#cwd)
    return true
  }
}

// Twice as quick as Object.keys() or a spread, which ask the operating system about each name again.
function namesOf(variables: Variables): string[] {
  return Reflect.ownKeys(variables).filter((name) => typeof name === 'string')
}

function isUnchanged(variables: Variables, names: readonly string[], values: readonly (string | undefined)[]): boolean {
  if (Reflect.ownKeys(variables).length !== names.length) return false
  for (let index = 0; index < names.length; index++) if (variables[names[index]!] !== values[index]) return false
  return true
}

function copyOf(variables: Variables): Map<string, string | undefined> {
  return new Map(namesOf(variables).map((name) => [name, variables[name]]))
}

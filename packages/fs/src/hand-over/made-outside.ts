// Imports, `beforeAll` and `env.real()` work on the real disk. This remembers what they make in temp folders, since a
// test may hand over changes to that, and to nothing else that was there before it.
import type { Stats } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { currentWorld, isInRealContext, shared, unfaked } from '@snowglobe/core'
import { pathOf } from '../api/arguments.ts'
import { isRunnersPlace, onlyReads } from '../api/tooling.ts'
import { canonical, isWithin, lineage } from '../disk/paths.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { Extent } from '../disk/mirror.ts'
import { Claims } from './claims.ts'
import { Ledger } from './ledger.ts'
import { isUsedByNeighbour, neighbours } from './neighbours.ts'
import { identityOf } from './real-entries.ts'
import { Zones } from './zones.ts'

/** What the code outside tests has done to the real disk. */
export const outside: {
  readonly claims: Claims
  /** Paths that it is still using, each with a way to ask whether that holds. */
  readonly inUse: Set<{ path: string; holds(): boolean }>
  /** They hear of each path that it changes. */
  readonly listeners: Set<(path: string) => void>
  /** Paths of its own in a folder that another run has handed over. */
  readonly kept: Set<string>
  ledger?: Ledger
  /** Rises with each new claim. */
  version: number
} = shared('made outside tests', () => ({
  claims: /* @__PURE__ */ new Claims(),
  inUse: new Set(),
  listeners: new Set(),
  kept: new Set(),
  version: 0,
}))

/** The position of the path that each function makes. */
const MAKES: Record<string, number | undefined> = {
  mkdir: 0,
  open: 0,
  writeFile: 0,
  appendFile: 0,
  copyFile: 1,
  cp: 1,
  symlink: 1,
  rename: 1,
}
const ALTERS = /^(rm|rmdir|unlink|truncate|chmod|l?utimes|rename|link)$/

/** A path as the real disk knows it: absolute, and with no link above its last name. */
function realPlace(path: string): string {
  const absolute = unfaked(() => resolve(path))
  return join(canonical(dirname(absolute)), basename(absolute))
}

/** How much of the real entry at `path` the code outside tests has made. */
export function madeOutside(path: string): Extent | undefined {
  const { claims } = outside
  let extent: Extent | undefined
  for (const step of lineage(path).reverse()) {
    const stats = extent || claims.tops.has(step) ? realStatus(step) : undefined
    extent = stats && claims.extentOf(step, stats, extent, (it) => isUsedByNeighbour(it, outside.ledger?.path))
  }
  return extent
}

/** Notes that the code outside tests has made the entry at `path`. */
export function claimOutside(path: string, stats: Stats, whole: boolean): void {
  outside.claims.add({ kind: 'made', path, id: identityOf(stats), whole })
  if (whole) outside.claims.add({ kind: 'corridor', path: dirname(path) })
  outside.version++
}

// The run that has handed over a folder above `path` would take it for its own outsider's work.
function keepFromNeighbours(path: string): void {
  const steps = lineage(path)
  if (outside.kept.has(path) || !neighbours().some(({ made }) => steps.some((step) => made.has(step)))) return
  if (!outside.ledger) process.once('exit', () => outside.ledger!.close())
  outside.ledger ??= new Ledger()
  outside.ledger.write({ kind: 'kept', path })
  for (const step of steps) outside.kept.add(step)
}

function noteDescriptor(path: string, opened: unknown): void {
  const stats = realStatus(path)
  const fd = typeof opened === 'number' ? opened : (opened as { fd: number }).fd
  const holds = (): boolean => {
    try {
      return identityOf(realFs.fstatSync(fd)) === identityOf(stats!)
    } catch {
      return false
    }
  }
  for (const use of outside.inUse) if (!use.holds()) outside.inUse.delete(use)
  outside.inUse.add({ path, holds })
}

/** Looks at the disk before a call, and gives what has to be noted if it succeeds. */
function prepare(name: string, args: unknown[], entry: string): ((result: unknown) => void) | undefined {
  const path = realPlace(entry)
  const zones = new Zones()
  if (!zones.of(path) || isRunnersPlace(path)) return undefined
  const isTemp = zones.of(path) === 'temp'
  const isCovered = madeOutside(dirname(path)) === 'whole'
  const isNew = isTemp && !isCovered && (name !== 'rename' || madeOutside(realPlace(pathOf(args[0])!)))
  const isThere = name === 'mkdir' && realStatus(path)
  const absent = isNew ? lineage(path).filter((step) => !zones.holdsRoot(step) && !realStatus(step)) : []
  return (result) => {
    const made = name === 'mkdtemp' ? realPlace(String((result as { path?: unknown }).path ?? result)) : path
    for (const step of name === 'mkdtemp' ? (isNew ? [made] : []) : absent) {
      const stats = realStatus(step)
      if (stats) claimOutside(step, stats, name === 'mkdtemp' || (name === 'cp' && step === path))
    }
    if (isTemp && name === 'open') noteDescriptor(path, result)
    if (!isCovered) keepFromNeighbours(made)
    if (!isThere) for (const listener of outside.listeners) listener(made)
  }
}

/** Looks at a call that is about to be made, and gives what has to be noted if it succeeds. */
export function watchRealCall(name: string, args: unknown[]): ((result: unknown) => void) | undefined {
  const position = name === 'mkdtemp' ? 0 : MAKES[name]
  const alters = outside.listeners.size > 0 && ALTERS.test(name)
  if ((position === undefined && !alters) || onlyReads(name, args)) return undefined
  // Inside `unfaked()` the call is Snowglobe's or a runner's.
  if (!currentWorld() && !isInRealContext()) return undefined
  try {
    if (alters) outside.listeners.forEach((listener) => listener(realPlace(pathOf(args[name === 'link' ? 1 : 0])!)))
    const path = position === undefined ? undefined : pathOf(args[position])
    return path === undefined ? undefined : prepare(name, args, name === 'mkdtemp' ? `${path}XXXXXX` : path)
  } catch {
    // The arguments are bad, and Node will say so.
    return undefined
  }
}

/** Whether the code outside tests, or something that it started, is still using `path` or a folder above it. */
export function isInUseOutside(path: string): boolean {
  return [...outside.inUse].some((use) => isWithin(use.path, path) && use.holds())
}

import { dirname } from 'node:path'
import { currentWorld, isInRealContext, real } from '@snowglobe/core'
import { canonical, lineage } from '../disk/paths.ts'
import { realStatus } from '../disk/real.ts'
import type { Fact } from './claims.ts'
import { outside } from './made-outside.ts'
import { Zones } from './zones.ts'

/** Something that is about to use the real disk, where the memory disk cannot follow. All its paths are absolute. */
export interface Outsider {
  /** A noun phrase: `a child process (git)`. */
  what: string
  /** Its working folder, if it may use any file there. */
  folder?: string | undefined
  /** True if it was given no folder, and so can do with the process's real one. */
  inheritsFolder?: boolean
  /** Paths that it has been told to use. It would be wrong to start it while one of them is stale. */
  needs: readonly string[]
  /** Paths that it may or may not use. */
  mentions?: readonly string[]
  /** True for a module loader, which makes no files and is done at once. */
  onlyReads?: boolean
  /** Whether the end of the test should give it a moment to finish. */
  isAwaited?(): boolean
  /** Whether it is still at work, where it cannot say when it stops. */
  isRunning?(): boolean
}

/** The facts that follow from telling an outsider of `path`. */
export function factsOfNaming(path: string, zones: Zones): Fact[] {
  const absent = lineage(path).filter((step) => !zones.holdsRoot(step) && !realStatus(step))
  return [
    { kind: 'pointed', path },
    ...absent.map((step): Fact => ({ kind: 'named', path: step })),
    ...absent.slice(1).map((step): Fact => ({ kind: 'corridor', path: step })),
  ]
}

/** The facts that follow from starting an outsider in `folder`. */
export function factsOfEntering(folder: string): Fact[] {
  return [
    { kind: 'pointed', path: folder },
    { kind: 'corridor', path: dirname(folder) },
  ]
}

/** Notes an outsider that `beforeAll` or the like starts. Returns what to call when it stops. */
export function admitOutsideTests(describe: () => Outsider | undefined): () => void {
  const outsider = currentWorld() || isInRealContext() ? describe() : undefined
  if (!outsider) return () => {}
  const { folder, needs, mentions = [], isRunning } = outsider
  const zones = new Zones()
  const inTemp = (paths: readonly string[]): string[] =>
    paths.map(canonical).filter((path) => zones.of(path) === 'temp' && !zones.holdsRoot(path))
  const [entered, named] = [inTemp(folder ? [folder] : []), inTemp([...needs, ...mentions])]
  if (entered.length + named.length === 0) return () => {}
  for (const fact of [...entered.flatMap(factsOfEntering), ...named.flatMap((path) => factsOfNaming(path, zones))])
    outside.claims.add(fact)
  const span = outside.claims.openSpan()
  for (const path of [...entered, ...named]) {
    outside.inUse.add({ path, holds: () => span.to === Infinity && (isRunning?.() ?? true) })
    for (const listener of outside.listeners) listener(path)
  }
  outside.version++
  return () => {
    span.to = Math.min(span.to, real.now() + 1)
    outside.version++
  }
}

import { resolve } from 'node:path'
import type { FakeInstance } from './fake.ts'
import { currentFake } from './routing.ts'
import type { Key } from './slots.ts'
import { shared } from './state.ts'

/** Where a runner works, as absolute paths. */
export interface Places {
  /** The folders of the projects under test. */
  readonly projects: Set<string>
  /** The runner's own files and folders: its snapshots, coverage and caches. */
  readonly own: Set<string>
}

/** The places that the adapters in this process have named. */
export const runnerPlaces: Places = shared('places of the runner', () => ({ projects: new Set(), own: new Set() }))

/** Tells the disk where the project is, and where the runner keeps its own files. */
export function namePlaces(project: string, own: readonly (string | undefined)[] = []): void {
  runnerPlaces.projects.add(resolve(project))
  for (const path of own) if (path) runnerPlaces.own.add(resolve(project, path))
}

/** A disk, as a module loader that reads the real one sees it. */
export interface ImportListener extends FakeInstance {
  beforeImport(specifier: string, folder: string, readsRealDisk: boolean): void
}

const DISK: Key<ImportListener> = 'fs'

/**
 * Call it before a runner's own loader looks for `specifier` from `folder`, so that it finds what the test has written.
 * One that `readsRealDisk` cannot be shown a change to a real module, and for that this throws.
 */
export function announceImport(specifier: string, folder: string, readsRealDisk: boolean): void {
  currentFake(DISK)?.beforeImport(specifier, folder, readsRealDisk)
}

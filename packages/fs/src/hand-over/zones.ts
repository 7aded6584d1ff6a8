import { sep } from 'node:path'
import { runnerPlaces } from '@snowglobe/core'
import { canonical, isWithin } from '../disk/paths.ts'
import { realStatus } from '../disk/real.ts'
import { currentTemp, firstProject, firstTempFolder } from './at-start.ts'

/** A part of the real disk where files may be handed over. */
export type Zone = 'temp' | 'project'

const realFolders = new Map<string, string>()

function realFolder(path: string): string[] {
  if (!realFolders.has(path) && realStatus(path)) realFolders.set(path, canonical(path))
  return realFolders.has(path) ? [realFolders.get(path)!] : []
}

/** The temp folders and the projects, with no links in their paths. */
export class Zones {
  /** Innermost first. Where a project is a temp folder too, its stricter rules hold. */
  readonly roots: readonly { path: string; zone: Zone }[]

  constructor() {
    const rootsOf = (zone: Zone, paths: string[]) =>
      [...new Set(paths.flatMap(realFolder))].map((path) => ({ path, zone }))
    // Code that names /tmp outright does not get the system's own temp folder on macOS.
    const temps = [firstTempFolder, currentTemp(), ...(sep === '/' ? ['/tmp'] : [])]
    this.roots = [...rootsOf('project', [firstProject, ...runnerPlaces.projects]), ...rootsOf('temp', temps)].sort(
      (a, b) => b.path.length - a.path.length,
    )
  }

  /** The zone that `path` is in, or is the top of. */
  of(path: string): Zone | undefined {
    return this.roots.find((root) => isWithin(root.path, path))?.zone
  }

  /** A quick test for a path that may have links in it. */
  mayContain(path: string): boolean {
    return this.of(path) !== undefined || [...realFolders.keys()].some((folder) => isWithin(folder, path))
  }

  /** Whether `path` is the top of a zone, or a folder above one. Those are nobody's to change. */
  holdsRoot(path: string): boolean {
    return this.roots.some((root) => isWithin(path, root.path))
  }
}

import { delimiter } from 'node:path'
import { currentDisk } from '../api/route.ts'
import { canonical } from '../disk/paths.ts'
import { realStatus } from '../disk/real.ts'
import { madeOutside } from '../hand-over/made-outside.ts'
import { Zones } from '../hand-over/zones.ts'
import { absolutePathsIn } from './meet.ts'

const MOST_REMEMBERED = 2000
// Every child is given much the same variables, and few of them name anything of a test's.
const dull = new Set<unknown>()

function pathsInValue(name: string, value: string): string[] {
  const zones = new Zones()
  const paths = absolutePathsIn(value.split(delimiter)).filter((path) => zones.mayContain(path))
  const isFixed = (path: string): unknown => zones.holdsRoot(path) || (zones.of(path) === 'project' && isProjects(path))
  if (paths.every(isFixed)) {
    if (dull.size === MOST_REMEMBERED) dull.clear()
    dull.add(value)
    return []
  }
  if (paths.length === 1 && value !== process.env[name]) return paths
  return paths.filter((path) => currentDisk()?.sharing.isOnlyInMemory(path) || madeOutside(canonical(path)))
}

function isProjects(path: string): boolean {
  // A package manager puts such folders on the PATH whether they exist or not.
  return (
    /[\\/]node_modules[\\/]/.test(path) || (realStatus(path) !== undefined && !currentDisk()?.tree.peek(path)?.detached)
  )
}

/** The paths in a child's variables that are the test's, or that it has set for this child. */
export function pathsInVariables(variables: Record<string, unknown>): string[] {
  const paths: string[] = []
  for (const name in variables) {
    const value = variables[name]
    if (typeof value === 'string' && !dull.has(value)) paths.push(...pathsInValue(name, value))
  }
  return paths
}

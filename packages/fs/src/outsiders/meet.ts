import { isAbsolute } from 'node:path'
import { currentDisk } from '../api/route.ts'
import { realCwd } from '../disk/real.ts'
import { admitOutsideTests, type Outsider } from '../hand-over/outsider.ts'
import { pathOfWord } from './words.ts'

/** The folder that relative paths start from, which may be only in memory. */
export function workingFolder(): string {
  return currentDisk()?.memoryCwd ?? realCwd()
}

/** The paths among `strings`, where a word that is not plainly a path is taken for data. */
export function absolutePathsIn(strings: readonly string[]): string[] {
  return strings.flatMap((text) => ((isAbsolute(text) || text.startsWith('file:/')) && pathOfWord(text, text)) || [])
}

/** Call it just before an outsider starts. Returns what to call when it stops. */
export function meet(describe: () => Outsider | undefined): () => void {
  const safely = (): Outsider | undefined => {
    try {
      return describe()
    } catch {
      // Its arguments are bad, or its working folder is gone, and Node will say so.
      return undefined
    }
  }
  const disk = currentDisk()
  if (!disk) return admitOutsideTests(safely)
  const outsider = safely()
  return outsider ? disk.sharing.admit(outsider) : () => {}
}

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { callersOf, inDependency, isFirstInRun, unfaked } from '@snowglobe/core'
import { startFolder } from './start-folder.ts'

const OUR_ENTRY = /(^|[\\/])snowglobe[\\/](dist[\\/])?[\w-]+[\\/]setup\b/
const IMPORTS_US = /['"]snowglobe\/(vitest|mocha|node-test)\b/
const DEPTH = 20

const pathOf = (location: string): string => (location.startsWith('file:') ? fileURLToPath(location) : location)

/** The project's own file that an entry names. A package, such as a loader, has good reason to come first. */
function ownFile(entry: string): string | undefined {
  try {
    const file = createRequire(join(startFolder, 'package.json')).resolve(resolve(startFolder, pathOf(entry)))
    return inDependency({ file }) ? undefined : file
  } catch {
    return undefined
  }
}

function filesBeforeOurs(entries: readonly string[]): string[] {
  const callers = callersOf(filesBeforeOurs, DEPTH).map(({ file }) => pathOf(file))
  const earlier: string[] = []
  for (const entry of entries) {
    const file = ownFile(entry)
    if (OUR_ENTRY.test(entry) || (file && (callers.includes(file) || IMPORTS_US.test(readFileSync(file, 'utf8')))))
      return earlier
    if (file) earlier.push(file)
  }
  return []
}

/** Warns if a file of the project comes before Snowglobe's setup among `entries`, which are listed `where`. */
export function warnOfEarlierSetupFiles(entries: readonly string[], where: string): void {
  const earlier = entries.length > 1 ? unfaked(() => filesBeforeOurs(entries)) : []
  if (earlier.length === 0) return
  const names = earlier.map((file) => relative(startFolder, file)).join(', ')
  if (!isFirstInRun(`${names} ran first`, '', true)) return
  console.warn(
    `[snowglobe] ${names} ran before Snowglobe's setup, so any function that it saved, such as Date.now, stays real.\n` +
      `List Snowglobe's setup first ${where}.`,
  )
}

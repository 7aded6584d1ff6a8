// The source may be TypeScript or JSX, so it is read by its indentation and not parsed.
import { readFileSync } from 'node:fs'
import { unfaked } from '@snowglobe/core'

/** The lines of a file on the real disk, less their comments. There are none if it cannot be read. */
export function readLines(file: string): string[] {
  try {
    return unfaked(() => readFileSync(file, 'utf8'))
      .split('\n')
      .map((line) => line.replace(/(^|\s)\/\/.*/, ''))
  } catch {
    return []
  }
}

/** The column at which a line's text starts. */
export function indentOf(line: string): number {
  return line.search(/\S|$/)
}

/** The last line of the statement that starts at line `start`, less its closing bracket. */
export function blockEnd(lines: readonly string[], start: number): number {
  const indent = indentOf(lines[start] ?? '')
  const next = lines.findIndex((line, index) => index > start && line.trim() && indentOf(line) <= indent)
  return (next < 0 ? lines.length : next) - 1
}

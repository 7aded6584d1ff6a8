// Finite work may read the clock for seconds too. Only the source tells it from a loop that waits for the clock.
import { readFileSync } from 'node:fs'
import { framesOf, unfaked, type Frame, type Site } from '@snowglobe/core'

/**
 * - `clock`: only the clock can end it.
 * - `open`: it goes on until something happens, which may be a deadline.
 * - `none`: no such loop is in sight.
 */
export type Loop = 'clock' | 'open' | 'none'

const FRAMES_SEARCHED = 6
const LINES_AROUND = 8
const LONGEST_LINE = 400
const HEADER = /\bwhile\s*\((?<test>.*)\)|\bfor\s*\([^;]*;(?<forTest>[^;]*);/
const READING = /\b(now|Date|hrtime|uptime|getTime)\b/
const EXIT = /\b(break|return|throw)\b/

const indentOf = (line: string): number => line.search(/\S|$/)

/** Whether a loop's test is that of a counter, or of a list that it works through. */
function isCounted(test: string, text: string): boolean {
  if (/\.(length|size|peek)\b|\[/.test(test)) return true
  if (READING.test(test)) return false
  const name = /^\s*(?:\+\+|--)?(\w+)/.exec(test)?.[1]
  return name !== undefined && new RegExp(`\\b${name}\\s*(\\+\\+|--|[+-]=)|(\\+\\+|--)${name}\\b`).test(text)
}

/** The lines of the loop whose header is at `index`. Formatted code is taken at its indentation. */
function extentOf(lines: readonly string[], index: number): [first: number, last: number] {
  const indent = indentOf(lines[index]!)
  const isInside = (line: string | undefined): boolean =>
    line !== undefined && (!line.trim() || indentOf(line) > indent)
  let [first, last] = [index, index]
  if (/^\s*(\}\s*)?while\b/.test(lines[index]!)) {
    while (isInside(lines[first - 1])) first--
    if (/^\s*do\b/.test(lines[first - 1] ?? '')) return [first - 1, last]
  }
  while (isInside(lines[last + 1])) last++
  return [index, last]
}

function loopAround({ file, line }: Frame): Loop {
  let lines: string[]
  try {
    lines = unfaked(() => readFileSync(file, 'utf8')).split('\n')
  } catch {
    return 'none'
  }
  const at = line - 1
  for (let index = Math.max(0, at - 4 * LINES_AROUND); index <= at + LINES_AROUND; index++) {
    const header = (lines[index]?.length ?? Infinity) <= LONGEST_LINE ? HEADER.exec(lines[index]!)?.groups : undefined
    if (!header) continue
    const [first, last] = extentOf(lines, index)
    const text = lines.slice(first, last + 1).join('\n')
    const test = header.test ?? header.forTest!
    if (at < first || at > last || isCounted(test, text)) continue
    return READING.test(test) && !/&&|\|\|/.test(test) && !EXIT.test(text) ? 'clock' : 'open'
  }
  return 'none'
}

/** The loop that a reading of the clock is in, and the site of its line. */
export function findLoop(site: Site): { loop: Loop; site: Site } {
  for (const frame of framesOf(site).slice(0, FRAMES_SEARCHED)) {
    const loop = loopAround(frame)
    if (loop !== 'none') return { loop, site: { stack: `\n    at ${frame.file}:${frame.line}:${frame.column}` } }
  }
  return { loop: 'none', site }
}

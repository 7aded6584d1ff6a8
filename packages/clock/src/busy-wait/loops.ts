// Finite work may read the clock for seconds too. Only the source tells it from a loop that waits for the clock.
import { framesOf, inDependency, type Frame, type Site } from '@snowglobe/core'
import { blockEnd, indentOf, readLines } from '../source-text.ts'

/**
 * - `clock`: only the clock can end it.
 * - `open`: a deadline can end it, and so can something else.
 * - `short`: the user's few lines repeat a call until it succeeds, and that call reads the clock.
 * - `none`: no such loop is in sight.
 */
export type Loop = 'clock' | 'open' | 'short' | 'none'

const FRAMES_SEARCHED = 6
const LINES_AROUND = 30
const SHORT_LINES = 6
const LONGEST_LINE = 400
const READING = /\b(now|Date|hrtime|uptime|getTime)\b/
/** What the user's own helpers and variables for time are called. */
const TIME_WORD = /now|time|date|elapsed|since|deadline|expire|clock|remaining/i
const EXIT = /\b(break|return|throw)\b/
const LIST = /\.(length|size|peek)\b|\[/

/** What is between the bracket that `text` starts with and its partner, and what follows that. */
function splitAtBracket(text: string): [inside: string, after: string] {
  let depth = 0
  const end = text.split('').findIndex((char) => (depth += Number(char === '(') - Number(char === ')')) === 0)
  return [text.slice(1, end), text.slice(end + 1)]
}

/** The condition and the lines of the loop whose header is at `index`, if one is. */
function loopAt(lines: readonly string[], index: number) {
  const line = lines[index] ?? ''
  const header = line.length <= LONGEST_LINE ? /\b(while|for)\s*(?=\()/.exec(line) : null
  if (!header) return undefined
  const [inside, after] = splitAtBracket(
    lines
      .slice(index, index + 8)
      .join('\n')
      .slice(header.index + header[0].length),
  )
  const test = header[1] === 'for' ? inside.split(';')[1] : inside
  if (test === undefined) return undefined
  const opening = lines.findLastIndex((text, at) => at < index && text.trim() && indentOf(text) <= indentOf(line))
  const endsDo = /^\s*\}\s*while\b/.test(line) && /^\s*do\b/.test(lines[opening] ?? '')
  const [first, last] = endsDo ? [opening, index] : [index, blockEnd(lines, index + inside.split('\n').length - 1)]
  const isEmpty = !endsDo && !/\bdo\b/.test(line) && /^\s*(;|\{\s*\})/.test(after)
  return { test, first, last, isEmpty, text: lines.slice(first, last + 1).join('\n') }
}

const namesIn = (code: string): string[] => code.match(/[a-z_]\w*/gi) ?? []

/** Whether an `if` compares a variable that the loop sets to a reading, perhaps by destructuring it. */
function comparesReading(guard: string, text: string): boolean {
  const [condition] = splitAtBracket(guard.slice(guard.indexOf('(')))
  const isReading = (name: string): boolean =>
    READING.test(new RegExp(`\\b${name}\\b(?:[\\w\\s,]*\\])?\\s*=([^=][^;{[\\n]*)`).exec(text)?.[1] ?? '')
  return /[<>]/.test(condition) && !LIST.test(condition) && namesIn(condition).some(isReading)
}

function kindOf({ test, text, isEmpty }: NonNullable<ReturnType<typeof loopAt>>, isUsers: boolean): Loop {
  if (LIST.test(test)) return 'none'
  if (READING.test(test)) return /&&|\|\|/.test(test) || EXIT.test(text) ? 'open' : 'clock'
  const names = namesIn(test)
  const isCounter = (name: string): boolean =>
    new RegExp(`\\b${name}\\s*(\\+\\+|--|[+-]=)|(\\+\\+|--)${name}\\b`).test(text)
  const guards = EXIT.test(text) ? (text.match(/\bif\s*\(.*/g) ?? []) : []
  if (names.some(isCounter)) return isUsers && guards.some((guard) => READING.test(guard)) ? 'open' : 'none'
  const assigned = names.flatMap((name) => new RegExp(`\\b${name}\\s*=[^=].*`).exec(text) ?? [])
  const tellsTime = (code: string): boolean => (isUsers ? TIME_WORD : READING).test(code)
  if (isEmpty || [test, ...assigned, ...guards].some(tellsTime)) return 'open'
  if (isUsers && guards.some((guard) => comparesReading(guard, text))) return 'open'
  return isUsers && !READING.test(text) && text.trim().split('\n').length <= SHORT_LINES ? 'short' : 'none'
}

function loopAround(frame: Frame): { loop: Loop; line: number } | undefined {
  const lines = readLines(frame.file)
  const at = frame.line - 1
  for (let index = Math.max(0, at - LINES_AROUND); index <= at + LINES_AROUND; index++) {
    const found = loopAt(lines, index)
    if (!found || at < found.first || at > found.last) continue
    const loop = kindOf(found, !inDependency(frame))
    if (loop !== 'none') return { loop, line: READING.test(found.test) ? index + 1 : frame.line }
  }
  return undefined
}

/** The loop that a reading of the clock is in, and the site of its line. */
export function findLoop(site: Site): { loop: Loop; site: Site } {
  for (const frame of framesOf(site).slice(0, FRAMES_SEARCHED)) {
    const found = loopAround(frame)
    if (found) return { loop: found.loop, site: { stack: `\n    at ${frame.file}:${found.line}:1` } }
  }
  return { loop: 'none', site }
}

import { relative, sep } from 'node:path'
import { listLines } from '@snowglobe/core'
import { printable } from '@snowglobe/env/shake'
import { settingsOf, type Exception } from '../project/mend.ts'
import type { RunnerName } from '../project/protocol.ts'
import type { TestResult } from '../project/results.ts'
import { quoted, sourceOf } from '../project/source.ts'
import type { Dialect } from './dialect.ts'

/** The entry point that has each runner's `setupTestEnv()`. */
export const ENTRY_POINTS: Readonly<Record<RunnerName, string>> = {
  vitest: 'snowglobe/vitest',
  jest: 'snowglobe/jest/setup',
  mocha: 'snowglobe/mocha',
  'node:test': 'snowglobe/node-test',
}

/** A condition under which alone the setup can be loaded. */
export interface Guard {
  comment: string
  condition: string
}

const MOST_TESTS = 8
const WIDTH = 110

/** Text for one line, which no test's name can end. */
export function oneLine(text: string, most: number = WIDTH): string {
  const safe = printable(text)
  return safe.length > most ? `${safe.slice(0, most).toWellFormed()}…` : safe
}

/** A test as the user knows it. */
export function nameOf({ file, name }: TestResult, folder: string): string {
  return [relative(folder, file || folder).replaceAll(sep, '/'), name || 'code outside the tests']
    .filter(Boolean)
    .join(' > ')
}

/** What an error says first, without the paths of this machine. */
export function headline({ error = '' }: TestResult, folder: string): string {
  const [first = '', second = ''] = error.trim().split(/\s*\n\s*/)
  return (first.endsWith(':') ? `${first} ${second}`.trim() : first).replaceAll(folder + sep, '')
}

function commentFor({ tests, reason, files }: Exception, folder: string): string[] {
  const isOneFile = files.length === 1 && !files[0]!.endsWith('**')
  const names = tests.map((test) => (isOneFile && test.name ? test.name : nameOf(test, folder)))
  const lines = [
    ...reason.match(new RegExp(`\\S.{0,${WIDTH - 10}}(?=\\s|$)`, 'g'))!,
    ...listLines([...new Set(names)], MOST_TESTS).map((name) => `- ${name}`),
    `Without this: ${headline(tests[0]!, folder)}`,
  ]
  // Tools read directives such as @ts-ignore and //# sourceMappingURL from any comment.
  return lines.map((line) => `// ${oneLine(line).replace(/[@#](?=\s*(ts-|jsx|source|vite|jest-|flow))/g, '$&\\')}`)
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`)

function membersOf(options: object, quote: string): string[] {
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const line = `${name}: ${sourceOf(value, quote)},`
    if (line.length <= WIDTH - 10 || !Array.isArray(value)) return line
    return [`${name}: [`, ...indented(value.map((item) => `${sourceOf(item, quote)},`)), '],']
  })
}

/** The lines between the braces of `setupTestEnv()`. */
export function optionsOf(exceptions: readonly Exception[], quote: string, folder: string): string[] {
  const { overrides: _, ...shared } = settingsOf(exceptions)
  const comments = exceptions.filter(({ files }) => files.length === 0).flatMap((it) => commentFor(it, folder))
  const overrides = exceptions
    .filter(({ files }) => files.length > 0)
    .flatMap((it) => {
      const members = membersOf({ files: it.files.length === 1 ? it.files[0] : it.files, ...it.options }, quote)
      return [...commentFor(it, folder), '{', ...indented(members), '},']
    })
  return [
    ...comments,
    ...membersOf(shared, quote),
    ...(overrides.length > 0 ? ['overrides: [', ...indented(overrides), '],'] : []),
  ]
}

/** The text of a setup file for the project in `folder`. */
export function setupText(
  runner: RunnerName,
  exceptions: readonly Exception[],
  { isModule, quote, semicolon, lineEnd }: Dialect,
  { folder, guard }: { folder: string; guard?: Guard | undefined },
): string {
  const importing = (name: string, from: string): string =>
    isModule
      ? `import { ${name} } from ${quoted(from, quote)}${semicolon}`
      : `const { ${name} } = require(${quoted(from, quote)})${semicolon}`
  const options = optionsOf(exceptions, quote, folder)
  const call =
    options.length > 0 ? ['setupTestEnv({', ...indented(options), `})${semicolon}`] : [`setupTestEnv()${semicolon}`]
  return [
    ...(JSON.stringify(settingsOf(exceptions)).includes('{"tmpdir":true}') ? [importing('tmpdir', 'node:os')] : []),
    importing('setupTestEnv', ENTRY_POINTS[runner]),
    '',
    '// Gives every test its own clock, seeded randomness, an in-memory disk and a closed network.',
    ...(guard
      ? [`// ${guard.comment}`, `if (${guard.condition.replaceAll("'", quote)}) {`, ...indented(call), '}']
      : call),
    '',
  ].join(lineEnd)
}

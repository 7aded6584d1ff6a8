import { basename } from 'node:path'
import type { Test } from '../test.ts'
import { atTheEnds } from './minimise.ts'

const AT_EACH_END = 4
const MOST_LINES = 8

const lineOf = (name: string): string => name.replace(/ #\d+$/, '')

/** Whether a line is in a test's own file. A runner may name that from another folder than the lines do. */
export const isInFileOf = ({ name }: Test, line = ''): boolean => line.includes(`${basename(name.file)}:`)

/**
 * Which of a test's timers or readings get a trial of their own: those at its ends, those of its own file, which its
 * assertions wait for, and the last of each line that a library's many would crowd out.
 */
export function singledOut<T extends { name: string }>(test: Test, chances: readonly T[]): T[] {
  const own = chances.filter(({ name }) => isInFileOf(test, name))
  const chosen = [chances, own].flatMap((list) => atTheEnds(list, AT_EACH_END))
  const lastOfLine = new Map([...own, ...chances].map((chance) => [lineOf(chance.name), chance]))
  for (const { name } of chosen) lastOfLine.delete(lineOf(name))
  return [...new Set([...chosen, ...[...lastOfLine.values()].slice(0, MOST_LINES)])]
}

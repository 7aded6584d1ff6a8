import { basename } from 'node:path'
import type { Test } from '../test.ts'
import { atTheEnds } from './minimise.ts'

const AT_EACH_END = 4
const MOST_LINES = 8

const lineOf = (name: string): string => name.replace(/ #\d+$/, '')

/**
 * Which of a test's timers or readings get a trial of their own: those at its ends, those of its own file, which its
 * assertions wait for, and the last of each line that a library's many would crowd out.
 */
export function singledOut<T extends { name: string }>({ name: { file } }: Test, chances: readonly T[]): T[] {
  const own = chances.filter(({ name }) => name.includes(`${basename(file)}:`))
  const chosen = [chances, own].flatMap((list) => atTheEnds(list, AT_EACH_END))
  const lastOfLine = new Map([...own, ...chances].map((chance) => [lineOf(chance.name), chance]))
  for (const { name } of chosen) lastOfLine.delete(lineOf(name))
  return [...new Set([...chosen, ...[...lastOfLine.values()].slice(0, MOST_LINES)])]
}

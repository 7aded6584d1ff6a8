import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'

/** How many words or strings of one call are looked at. */
export const MOST_WORDS = 400
const LONGEST_PATH = 1024
const DEEPEST_VALUE = 5
const QUOTED = /"([^"\n]+)"|'([^'\n]+)'/g
const BETWEEN_WORDS = /[\s"'`;|&<>(){}[\]=,]+/

/** The path that a word would stand for, in `folder`. */
export function pathOfWord(word: string, folder: string): string | undefined {
  if (word === '' || word.length > LONGEST_PATH || /^-|[\0\n*$]|^(?!file:)\w{2,}:\/\/[^/]/.test(word)) return undefined
  try {
    return word.startsWith('file:/')
      ? fileURLToPath(word)
      : resolve(folder, word.replace(/^\w{2,}:(?=[/.])|^@(?=[/.])/, ''))
  } catch {
    return undefined
  }
}

/** Every path that `texts` may name: as a whole, in quotes, or as a word of a command line or a program. */
export function pathsIn(texts: readonly string[], folder: string): string[] {
  const parts = texts.flatMap((text) => [
    ...Array.from(text.matchAll(QUOTED), ([, double, single]) => (double ?? single)!),
    ...text.split(BETWEEN_WORDS),
  ])
  const words = [...new Set([...texts, ...parts])].slice(0, MOST_WORDS)
  return [...new Set(words.flatMap((word) => pathOfWord(word, folder) ?? []))]
}

/** The short strings in a message or in options. No getter is called. */
export function stringsIn(value: unknown, found: string[] = [], depth: number = DEEPEST_VALUE): string[] {
  if (typeof value === 'string') {
    if (value.length <= LONGEST_PATH) found.push(value)
  } else if (typeof value === 'object' && value !== null && depth > 0) {
    if (ArrayBuffer.isView(value) || types.isProxy(value) || (Array.isArray(value) && value.length > MOST_WORDS))
      return found
    for (const key of Object.keys(value).slice(0, MOST_WORDS)) {
      if (found.length < MOST_WORDS) stringsIn(Object.getOwnPropertyDescriptor(value, key)?.value, found, depth - 1)
    }
  }
  return found
}

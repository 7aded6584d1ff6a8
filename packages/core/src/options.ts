import { invalidOption, SnowglobeError } from './errors.ts'
import { loadPackage } from './packages.ts'

/** The Levenshtein distance between two strings. */
export function editDistance(a: string, b: string): number {
  const { distance } = loadPackage<typeof import('fastest-levenshtein')>('fastest-levenshtein', import.meta.url)
  return distance(a, b)
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1
  for (const candidate of candidates) {
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance]
  }
  return best
}

/** Whether a value is an object literal, from any realm. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/**
 * Checks that `value` is an object with no keys but `known`. `path` is the option's name, or `''` at the top level.
 * `aliases` maps the names that other tools use to ours.
 */
export function checkKeys(
  path: string,
  value: unknown,
  known: readonly string[],
  aliases: Readonly<Record<string, string>> = {},
): asserts value is Record<string, unknown> {
  if (!isRecord(value))
    throw invalidOption(path || 'options', value, `Give an object with any of: ${known.join(', ')}.`)
  const prefix = path ? `${path}.` : ''
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue
    const near = Object.hasOwn(aliases, key) ? aliases[key] : nearest(key, known)
    const fix = near ? `Did you mean '${prefix}${near}'?` : `The options are: ${known.join(', ')}.`
    throw new SnowglobeError('SNOWGLOBE_INVALID_OPTION', `Unknown option '${prefix}${key}'. ${fix}`)
  }
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<const T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  const near = typeof value === 'string' ? nearest(value, choices) : undefined
  const list = choices.map((choice) => `'${choice}'`).join(', ')
  throw invalidOption(name, value, `${near ? `Did you mean '${near}'? ` : ''}Use one of ${list}.`)
}

/** Returns `value` if it is a boolean. */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidOption(name, value, 'Use true or false.')
  return value
}

/** Returns `value` if it is a whole number of at least `min`, or `Infinity`. */
export function checkCount(name: string, value: unknown, min = 1): number {
  if ((Number.isInteger(value) || value === Infinity) && (value as number) >= min) return value as number
  throw invalidOption(name, value, `Use a whole number, ${min} or more.`)
}

/** Returns `value` if it is a function. */
export function checkFunction<T>(name: string, value: T): T {
  if (typeof value !== 'function') throw invalidOption(name, value, 'Give a function.')
  return value
}

import { invalidOption, isRecord } from '@snowglobe/core'
import type { Amounts, TestKey, Variation } from './protocol.ts'

function readJson<T>(name: string, isValid: (value: unknown) => boolean, example: string): T | undefined {
  const text = process.env[name]?.trim()
  if (!text) return undefined
  try {
    const value: unknown = JSON.parse(text)
    if (isValid(value)) return value as T
  } catch {
    // Reported below.
  }
  throw invalidOption(name, text, `Give JSON such as ${example}, as a replay line of snowglobe shake does.`)
}

function isKey(key: unknown): boolean {
  return Array.isArray(key) && typeof key[0] === 'string' && typeof key[1] === 'string'
}

function isAmounts(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every((ms) => typeof ms === 'number' && ms >= 0)
}

const VARYING = ['LISTING', 'DELAYS', 'TIMING', 'LINGER', 'CARRY', 'REPEATS'].map((name) => `SNOWGLOBE_${name}`)

/** The variables that need a probe. */
export const REPLAY_VARIABLES: readonly string[] = ['SNOWGLOBE_ORDER', 'SNOWGLOBE_UNTIL', ...VARYING]

/** `SNOWGLOBE_ORDER`: the only tests to run, in their order. */
export function readOrder(): TestKey[] | undefined {
  return readJson(
    'SNOWGLOBE_ORDER',
    (value) => Array.isArray(value) && value.every(isKey),
    '[["a.test.js","suite > test"]]',
  )
}

/** `SNOWGLOBE_UNTIL`: the last test to run, after those that come before it in its file. */
export function readUntil(): TestKey | undefined {
  return readJson('SNOWGLOBE_UNTIL', isKey, '["a.test.js","suite > test"]')
}

/** `SNOWGLOBE_REPEATS`: how often each test runs. */
export function readRepeats(): number | undefined {
  return readJson('SNOWGLOBE_REPEATS', (count) => Number.isInteger(count) && (count as number) > 0, '120')
}

/** The variables that `readVariation()` and `readRepeats()` read, as far as they are set. */
export function varyingVariables(): Record<string, string> {
  return Object.fromEntries(VARYING.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : [])))
}

/** `SNOWGLOBE_LISTING`, `SNOWGLOBE_DELAYS`, `SNOWGLOBE_TIMING`, `SNOWGLOBE_LINGER` and `SNOWGLOBE_CARRY`. */
export function readVariation(): Variation {
  return {
    listing: process.env.SNOWGLOBE_LISTING?.trim() || undefined,
    delays: readJson<Amounts>('SNOWGLOBE_DELAYS', isAmounts, '{"GET https://api.test/a #1":20}'),
    timing: readJson<Amounts>('SNOWGLOBE_TIMING', isAmounts, '{"late a.test.js:12 #1":11}'),
    linger: readJson<number>('SNOWGLOBE_LINGER', (ms) => isAmounts({ ms }), '250'),
    carry: readJson<boolean>('SNOWGLOBE_CARRY', (value) => typeof value === 'boolean', 'true'),
  }
}

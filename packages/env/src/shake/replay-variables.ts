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

/** The variables that need a probe. */
export const REPLAY_VARIABLES: readonly string[] = ['ORDER', 'UNTIL', 'LISTING', 'DELAYS', 'TIMING'].map(
  (name) => `SNOWGLOBE_${name}`,
)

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

/** `SNOWGLOBE_LISTING`, `SNOWGLOBE_DELAYS` and `SNOWGLOBE_TIMING`. */
export function readVariation(): Variation {
  return {
    listing: process.env.SNOWGLOBE_LISTING?.trim() || undefined,
    delays: readJson<Amounts>('SNOWGLOBE_DELAYS', isAmounts, '{"GET https://api.test/a #1":20}'),
    timing: readJson<Amounts>('SNOWGLOBE_TIMING', isAmounts, '{"late a.test.js:12 #1":11}'),
  }
}

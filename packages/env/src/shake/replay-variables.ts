import { invalidOption, isRecord } from '@snowglobe/core'
import type { Delays, TestKey, Variation } from './protocol.ts'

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

/** `SNOWGLOBE_ORDER`: the only tests to run, in their order. */
export function readOrder(): TestKey[] | undefined {
  const isKey = (key: unknown): boolean =>
    Array.isArray(key) && typeof key[0] === 'string' && typeof key[1] === 'string'
  return readJson(
    'SNOWGLOBE_ORDER',
    (value) => Array.isArray(value) && value.every(isKey),
    '[["a.test.js","suite > test"]]',
  )
}

/** `SNOWGLOBE_LISTING` and `SNOWGLOBE_DELAYS`. */
export function readVariation(): Variation {
  const isDelays = (value: unknown): boolean =>
    isRecord(value) && Object.values(value).every((ms) => typeof ms === 'number' && ms >= 0)
  return {
    listing: process.env.SNOWGLOBE_LISTING?.trim() || undefined,
    delays: readJson<Delays>('SNOWGLOBE_DELAYS', isDelays, '{"GET https://api.test/a #1":20}'),
  }
}

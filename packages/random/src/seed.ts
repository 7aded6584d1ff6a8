import crypto from 'node:crypto'
import { invalidOption } from '@snowglobe/core'

/** A number or text. `42` and `'42'` are one seed. */
export type Seed = number | string

/** A checked seed, or the way to derive one, which a test that draws nothing need not pay for. */
export type LazySeed = string | (() => string)

/** Checks a {@link Seed}, and gives its text. `name` labels the error. */
export function parseSeed(name: string, value: unknown): string {
  if (Number.isFinite(value) || (typeof value === 'string' && value !== '')) return String(value)
  throw invalidOption(name, value, "Use a finite number or some text, such as 42 or 'checkout'.")
}

/** A seed that depends on `seed` and on every label. Seeds are public API: this must never change. */
export function deriveSeed(seed: string, ...labels: string[]): string {
  return crypto
    .createHash('sha256')
    .update(JSON.stringify([seed, ...labels]))
    .digest('hex')
    .slice(0, 24)
}

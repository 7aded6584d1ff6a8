import { types } from 'node:util'
import { invalidOption } from '@snowglobe/core'
import { parseText } from './instant-text.ts'

/** A `Date`, epoch milliseconds, ISO 8601 text or an HTTP date. Text with no offset is read in the env's zone. */
export type Instant = Date | number | string

/** A checked {@link Instant}. It is a function because local text depends on a zone that may be set later. */
export type ParsedInstant = () => number

const MAX_EPOCH_MS = 8.64e15
/** Checks an {@link Instant}. `name` labels the error. */
export function parseInstant(name: string, value: unknown): ParsedInstant {
  if (typeof value === 'string') return parseText(name, value)
  const epoch = types.isDate(value) ? value.getTime() : value
  if (typeof epoch === 'number' && Math.abs(epoch) <= MAX_EPOCH_MS) return () => Math.trunc(epoch)
  throw invalidOption(name, value, "Give a valid Date, epoch milliseconds, or text such as '2025-03-01T09:00:00Z'.")
}

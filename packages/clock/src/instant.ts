import { types } from 'node:util'
import { invalidOption } from '@snowglobe/core'

/** A `Date`, epoch milliseconds, ISO 8601 text or an HTTP date. Text with no offset is read in the env's zone. */
export type Instant = Date | number | string

/** A checked {@link Instant}. It is a function because local text depends on a zone that may be set later. */
export type ParsedInstant = () => number

const MAX_EPOCH_MS = 8.64e15
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const ZONE = String.raw`(?<zone>z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)`
const FORMS = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:(?:t| +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? *${ZONE}?)?`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${ZONE}?`,
  String.raw`(?:[a-z]{3}, *)?(?<day>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4}) (?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))? ${ZONE}`,
]
const EXAMPLES = "Write ISO 8601, such as '2025-03-01' or '2025-03-01T09:00:00Z'."

function parseText(name: string, value: string): ParsedInstant {
  const text = value.trim().toLowerCase()
  if (/^-?\d{12,15}$/.test(text)) return () => Number(text)
  const fields = FORMS.map((form) => new RegExp(`^${form}$`).exec(text)?.groups).find(Boolean)
  if (!fields) {
    const reason = /^\d+$/.test(text)
      ? 'Digits alone are ambiguous unless they are epoch milliseconds (12 digits or more).'
      : 'This text is ambiguous, or not a date.'
    throw invalidOption(name, value, `${reason} ${EXAMPLES}`)
  }
  const { year, month = '', day = '', hour = '0', minute = '00', second = '00', fraction = '', zone } = fields
  const monthNumber = /\d/.test(month) ? month : String(MONTHS.indexOf(month) + 1).padStart(2, '0')
  const date = `${year}-${monthNumber}-${day.padStart(2, '0')}`
  const local = `${date}T${hour.padStart(2, '0')}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`
  const [, offsetHours = '+00', offsetMinutes = '00'] = /([+-]\d\d):?(\d\d)?/.exec(zone ?? '') ?? []
  const withOffset = Date.parse(`${local}${offsetHours}:${offsetMinutes}`)
  // Date.parse rolls 30 February over into March.
  if (Number.isNaN(withOffset) || !new Date(date).toISOString().startsWith(date)) {
    throw invalidOption(name, value, `There is no such day or time. ${EXAMPLES}`)
  }
  return zone ? () => withOffset : () => Date.parse(local)
}

/** Checks an {@link Instant}. `name` labels the error. */
export function parseInstant(name: string, value: unknown): ParsedInstant {
  if (typeof value === 'string') return parseText(name, value)
  const epoch = types.isDate(value) ? value.getTime() : value
  if (typeof epoch === 'number' && Math.abs(epoch) <= MAX_EPOCH_MS) return () => Math.trunc(epoch)
  throw invalidOption(name, value, "Give a valid Date, epoch milliseconds, or text such as '2025-03-01T09:00:00Z'.")
}

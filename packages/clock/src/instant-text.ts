import { invalidOption } from '@snowglobe/core'
import type { ParsedInstant } from './instant.ts'

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const ZONE = String.raw`(?<zone>z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)`
const FORMS = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:(?:t| +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? *${ZONE}?)?`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${ZONE}?`,
  String.raw`(?:[a-z]{3}, *)?(?<day>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4}) (?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))? ${ZONE}`,
]
const EXAMPLES = "Write ISO 8601, such as '2025-03-01' or '2025-03-01T09:00:00Z'."

const YEAR = String.raw`(?<year>(?:19|20|21)\d\d)`
const MONTH = '(?<month>0[1-9]|1[0-2])'
const DAY = String.raw`(?<day>0[1-9]|[12]\d|3[01])`
const TIME = String.raw`(?:(?<hour>[01]\d|2[0-4])(?<minute>[0-5]\d)(?<second>[0-5]\d)?)?`
const DIGIT_RUNS = [
  YEAR + MONTH + DAY,
  DAY + MONTH + YEAR,
  MONTH + DAY + YEAR,
  String.raw`(?<year>[23]\d)${MONTH}${DAY}`,
]

/** The ISO spelling of a date that was written with no separators, such as `202503010900`. */
function spellDigits(text: string): string | undefined {
  const fields = DIGIT_RUNS.map((form) => new RegExp(`^${form}${TIME}$`).exec(text)?.groups).find(Boolean)
  if (!fields) return undefined
  const { year = '', month, day, hour, minute, second } = fields
  return `${year.padStart(4, '20')}-${month}-${day}${hour ? `T${hour}:${minute}` : ''}${second ? `:${second}` : ''}`
}

function parseDigits(name: string, value: string, digits: string): ParsedInstant {
  const spelling = spellDigits(digits)
  if (!spelling && /^-?\d{12,15}$/.test(digits)) return () => Number(digits)
  const isSeconds = /^\d{9,10}$/.test(digits)
  const fix = isSeconds
    ? `If these are epoch seconds, write '${new Date(Number(digits) * 1000).toISOString().replace('.000', '')}'.`
    : spelling
      ? `Write '${spelling}'.`
      : EXAMPLES
  throw invalidOption(name, value, `Digits alone are ambiguous. ${fix} For epoch milliseconds, give a number.`)
}

/** Reads an instant that is given as text. `name` labels the error. */
export function parseText(name: string, value: string): ParsedInstant {
  const text = value.trim().toLowerCase()
  if (/^-?\d+$/.test(text)) return parseDigits(name, value, text)
  const fields = FORMS.map((form) => new RegExp(`^${form}$`).exec(text)?.groups).find(Boolean)
  if (!fields) throw invalidOption(name, value, `This text is ambiguous, or not a date. ${EXAMPLES}`)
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

import { invalidOption, nearest, unfaked } from '@snowglobe/core'

/** Abbreviations that stand for several places. `Intl` takes each for one of them, and seldom the likeliest. */
const AMBIGUOUS: Record<string, string[] | undefined> = {
  ACT: ['America/Rio_Branco', 'Australia/Darwin', 'Australia/Sydney'],
  ART: ['America/Argentina/Buenos_Aires', 'Africa/Cairo'],
  AST: ['America/Halifax', 'Asia/Riyadh', 'America/Anchorage'],
  BST: ['Europe/London', 'Asia/Dhaka'],
  CST: ['America/Chicago', 'Asia/Shanghai', 'America/Havana'],
  ECT: ['America/Guayaquil', 'Europe/Paris'],
  IST: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  NST: ['America/St_Johns', 'Pacific/Auckland'],
  SST: ['Pacific/Pago_Pago', 'Asia/Singapore', 'Pacific/Guadalcanal'],
}

/** Common abbreviations that `Intl` does not take at all. */
const SEASONAL: Record<string, string | undefined> = {
  AEDT: 'Australia/Sydney',
  AEST: 'Australia/Sydney',
  CDT: 'America/Chicago',
  CEST: 'Europe/Berlin',
  EDT: 'America/New_York',
  EEST: 'Europe/Athens',
  MDT: 'America/Denver',
  PDT: 'America/Los_Angeles',
}

/** A rule in the form of POSIX, such as `UTC-1` or `CET-1CEST,M3.5.0,M10.5.0/3`. */
const POSIX_RULE = /^([A-Z]{3,}|<[\w+-]+>)[+-]?\d[\w:,./<>+-]*$/

/** The zone that `Intl` takes `name` for, or the process's own. */
export function resolveZone(name?: string): string {
  return unfaked(() => new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone)
}

/** The canonical spelling of a zone's name, if it is one. */
export function canonicalZone(text: string): string | undefined {
  // Intl accepts a bare offset, but a process cannot run in one.
  if (!/^[a-z]/i.test(text) || AMBIGUOUS[text.toUpperCase()]) return undefined
  try {
    return resolveZone(text)
  } catch {
    return undefined
  }
}

function adviceOn(text: string): string {
  const places = AMBIGUOUS[text.toUpperCase()]?.map((place) => `'${place}'`)
  if (places) return `This abbreviation is ambiguous. Write ${places.slice(0, -1).join(', ')} or ${places.at(-1)}.`
  const zones = Intl.supportedValuesOf('timeZone')
  const near =
    SEASONAL[text.toUpperCase()] ??
    zones.find((zone) => zone.toLowerCase().endsWith(`/${text.toLowerCase()}`)) ??
    nearest(text, zones)
  return near ? `Did you mean '${near}'?` : "Use an IANA name, such as 'Europe/Berlin' or 'UTC'."
}

/** Checks a zone's name, and gives its canonical spelling. `name` labels the error. */
export function parseTimezone(name: string, value: unknown): string {
  // Loading Intl's data takes milliseconds, which the default should not cost.
  if (value === 'UTC') return value
  const text = typeof value === 'string' ? value.trim().replaceAll(' ', '_') : ''
  const zone = canonicalZone(text)
  if (zone) return zone
  throw invalidOption(name, value, adviceOn(text))
}

/** Reads `SNOWGLOBE_TZ`, which also has to carry a project's zone: a POSIX rule, or any text after a colon. */
export function parseZoneVariable(name: string, value: string): string {
  if (/^:./.test(value)) return value.slice(1)
  return POSIX_RULE.test(value) && !canonicalZone(value) ? value : parseTimezone(name, value)
}

/** The value of `SNOWGLOBE_TZ` that gives `zone` again. */
export function pinZone(zone: string): string {
  return zone === 'UTC' || POSIX_RULE.test(zone) || canonicalZone(zone) === zone ? zone : `:${zone}`
}

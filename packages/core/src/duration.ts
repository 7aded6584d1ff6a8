import { invalidOption } from './errors.ts'
import { checkKeys, isRecord } from './options.ts'

/** Milliseconds, or text such as `'250ms'`, `'90s'`, `'1h30m'` or `'2 days'`. */
export type Duration = number | string

/** A fixed duration, or a range that the seed draws from: `{ min, max }` or `[min, max]`. */
export type Latency = Duration | { min: Duration; max: Duration } | readonly [min: Duration, max: Duration]

/** A checked {@link Latency}, in milliseconds. */
export interface LatencyRange {
  min: number
  max: number
}

const UNITS: [spelling: RegExp, ms: number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 604_800_000],
]

function parseText(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
  let total = 0
  const rest = text.replace(/(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/gy, (_, amount: string, unit: string) => {
    total += Number(amount) * (UNITS.find(([spelling]) => spelling.test(unit))?.[1] ?? NaN)
    return ''
  })
  // Rounded, because 1.1 * 1000 is not 1100 in binary.
  return rest === '' && text !== '' ? Math.round(total * 1e6) / 1e6 : NaN
}

/** Reads a {@link Duration} as milliseconds. `name` labels the error. */
export function parseDuration(name: string, value: unknown): number {
  const ms = typeof value === 'string' ? parseText(value.trim().toLowerCase()) : value
  if (typeof ms === 'number' && Number.isFinite(ms) && ms >= 0) return ms
  const negative = typeof value === 'string' ? value.trim().startsWith('-') : typeof value === 'number' && value < 0
  const reason = negative ? 'A duration cannot be negative. ' : ''
  throw invalidOption(name, value, `${reason}Use milliseconds, or text such as '250ms', '90s' or '1h30m'.`)
}

/** Reads a {@link Latency}. `name` labels the error. */
export function parseLatency(name: string, value: unknown): LatencyRange {
  let ends = [value, value]
  if (Array.isArray(value) && value.length === 2) ends = value
  else if (isRecord(value)) {
    checkKeys(name, value, ['min', 'max'])
    ends = [value.min, value.max]
  }
  const range = { min: parseDuration(name, ends[0]), max: parseDuration(name, ends[1]) }
  if (range.min > range.max) throw invalidOption(name, value, 'Put the shorter duration first.')
  return range
}

/** Draws whole milliseconds from a range. A fixed latency draws nothing. */
export function drawLatency({ min, max }: LatencyRange, random: () => number): number {
  return min === max ? min : Math.min(max, min + Math.floor(random() * (max - min + 1)))
}

/** A duration for people: `250 ms`, `2.5 s`, `90 min`. */
export function formatDuration(ms: number): string {
  const [size, unit] =
    ms < 1000 ? [1, 'ms'] : ms < 120_000 ? [1000, 's'] : ms < 7_200_000 ? [60_000, 'min'] : [3_600_000, 'h']
  return `${Math.round((ms / size) * 1000) / 1000} ${unit}`
}

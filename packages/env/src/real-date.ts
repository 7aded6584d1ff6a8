import { parseInstant, type ClockSettings } from '@snowglobe/clock'
import { real } from '@snowglobe/core'

type Start = NonNullable<ClockSettings['now']>

// Marked with a property, so that another copy of the package knows it too.
const REAL_DATE = Object.assign(() => real.now(), { isReal: true })

/** Checks the option `now`: an instant, or `'real'`. `name` labels the error. */
export function parseNow(name: string, value: unknown): Start {
  return typeof value === 'string' && value.trim().toLowerCase() === 'real' ? REAL_DATE : parseInstant(name, value)
}

/** Whether a clock that starts there takes the real date. */
export function isRealDate(start: Start | undefined): boolean {
  return start !== undefined && 'isReal' in start
}

/** An instant as the value of `SNOWGLOBE_NOW`. */
export function formatNow(epoch: number): string {
  return new Date(epoch).toISOString().replace('.000Z', 'Z')
}

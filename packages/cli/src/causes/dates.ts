// The awkward instants that follow a given one. Wall-clock times are held as if they were in UTC.
export const DAY = 86_400_000
const HOUR = 3_600_000

/** A kind of date, and an instant of that kind. */
export type Awkward = [kind: string, instant: number]

/** An instant as `SNOWGLOBE_NOW` takes it. */
export const iso = (instant: number): string => new Date(instant).toISOString().replace('.000Z', 'Z')

const formats = new Map<string, Intl.DateTimeFormat>()

/** How far the zone's wall clock is ahead of UTC at an instant. */
export function offsetOf(timeZone: string, instant: number): number {
  if (!formats.has(timeZone))
    formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }))
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(formats.get(timeZone)!.format(instant)) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60_000)
}

/** `zone`, or UTC in place of a POSIX rule such as `UTC-1`, which Intl cannot read. */
export function knownZone(zone: string): string {
  try {
    offsetOf(zone, 0)
    return zone
  } catch {
    return 'UTC'
  }
}

/** The instant at which the zone's wall clock shows `wall`. */
export function instantOf(zone: string, wall: number): number {
  return wall - offsetOf(zone, wall - offsetOf(zone, wall))
}

/** From the most ordinary to the rarest. Each kind's dates are as ordinary in other ways as they can be. */
export function awkwardDates(zone: string, now: number): Awkward[] {
  const wall = now + offsetOf(zone, now)
  const today = wall - (((wall % DAY) + DAY) % DAY)
  function next(isWanted: (date: Date) => boolean, time = wall - today): number {
    let day = today + DAY
    while (!isWanted(new Date(day))) day += DAY
    return instantOf(zone, day + time)
  }
  const midMonth = (weekday: number) => (date: Date) =>
    date.getUTCDay() === weekday && date.getUTCDate() >= 10 && date.getUTCDate() <= 20
  const on = (month: number, day: number) => (date: Date) =>
    date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return [
    ['at weekends', next(midMonth(6))],
    ['at weekends', next(midMonth(0))],
    ['on Fridays', next(midMonth(5))],
    ['on Mondays', next(midMonth(1))],
    ['just before midnight', next(midMonth(3), DAY - 1)],
    ['just after midnight', next(midMonth(3), 1000)],
    ['at the end of a month', next(on(1, 31))],
    ['at the end of a month', next(on(3, 31))],
    ['at the end of a month', next(on(4, 30))],
    ['on the first of a month', next(on(3, 1))],
    ['at the end of a year', next(on(12, 31))],
    ['at the end of a year', next(on(12, 31), DAY - 1)],
    ['at the start of a year', next(on(1, 1))],
    ['on 29 February', next(on(2, 29))],
  ]
}

/** The zone's changes of offset in the year after `now`. */
export function clockChanges(zone: string, now: number): number[] {
  const changes: number[] = []
  for (let day = now - (now % HOUR); day < now + 366 * DAY; day += DAY) {
    if (offsetOf(zone, day) === offsetOf(zone, day + DAY)) continue
    let hour = day
    while (offsetOf(zone, hour) === offsetOf(zone, day)) hour += HOUR / 2
    changes.push(hour)
  }
  return changes
}

/** The day before a change, its last half hour, and the day after. */
export function aroundChange(change: number): number[] {
  return [change - 12 * HOUR, change - HOUR / 2, change + 10 * HOUR]
}

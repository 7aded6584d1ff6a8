import { CLOCK } from '@snowglobe/clock'
import { describeSite, formatDuration, framesOf, type TimelineEvent, type World } from '@snowglobe/core'
import { printable, replayLine } from './shell.ts'

const EVENTS_SHOWN = 10
const LONGEST_EVENT = 160

interface Failure {
  world: World
  stall: readonly string[] | undefined
  hints: readonly string[]
  pins: Readonly<Record<string, string>>
  command: readonly string[]
}

/** What a test that has timed out is waiting for. */
export function describeStall(world: World): string[] {
  const lines = world.fakes.flatMap((fake) => fake.waitingFor?.() ?? [])
  if (lines.length > 0 || !world.active.get(CLOCK)) return lines
  return [
    'no timer, request or real work that the env can see. Look for a promise that nothing settles, or a timer that was set outside the test, which is real.',
  ]
}

// A heartbeat would otherwise fill the whole timeline.
function withoutRepeats(events: TimelineEvent[]): TimelineEvent[] {
  const isRepeat = (a: TimelineEvent, b: TimelineEvent | undefined): boolean => a.kind === 'timer' && a.site === b?.site
  return events.flatMap((event, index) => {
    if (isRepeat(event, events[index + 1])) return []
    return isRepeat(event, events[index - 1]) ? { ...event, text: `${event.text}, again and again` } : event
  })
}

function describeTimeline({ timeline, elapsed }: World): string[] {
  // A timer that no file has set is Node's own housekeeping.
  const telling = timeline.events().filter(({ kind, site }) => kind !== 'timer' || framesOf(site).length > 0)
  if (telling.length === 0) return []
  const distinct = withoutRepeats(telling)
  const events = distinct.slice(-EVENTS_SHOWN)
  const times = events.map(({ at }) => formatDuration(at))
  const width = Math.max(...times.map((time) => time.length))
  const lines = events.map(({ kind, text, site }, index) => {
    const where = describeSite(site)
    const what = text.length > LONGEST_EVENT ? `${text.slice(0, LONGEST_EVENT)}…` : text
    return `  ${times[index]!.padStart(width)}  ${kind.padEnd(7)}  ${printable(what)}${where ? `  (${where})` : ''}`
  })
  const scope = distinct.length > events.length ? `last ${events.length} events, ` : ''
  return [`Timeline (${scope}${formatDuration(elapsed())} in all):`, ...lines]
}

/** What the env adds to the report of a failing test. */
export function formatReport({ world, stall, hints, pins, command }: Failure): string {
  return [
    ...(stall?.length ? ['The test was waiting for:', ...stall.map((line) => `  ${printable(line)}`)] : []),
    ...describeTimeline(world),
    ...(world.visitor
      ? [`Some of this was work that ${printable(world.visitor)} had started. If it was not awaited there, await it.`]
      : []),
    ...hints,
    `Replay: ${replayLine(pins, command)}`,
  ].join('\n')
}

/** Whether something that was thrown has a message. */
export function isErrorLike(value: unknown): value is Error {
  return typeof (value as Partial<Error> | undefined)?.message === 'string'
}

/** Adds `report` to an error's message, and to the copy of the message that opens its stack. */
export function appendReport(error: { message?: string; stack?: string }, report: string): void {
  const { message = '', stack } = error
  const extended = `${message.trimEnd()}\n\n${report}\n`
  const define = (key: string, value: string): boolean => {
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key)
    return Reflect.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  define('message', extended)
  if (typeof stack !== 'string') return
  const found = message !== '' && stack.includes(message)
  define('stack', found ? stack.replace(message, () => extended) : stack.replace(/\n|$/, () => `\n\n${report}\n\n`))
}

// What `snowglobe shake` and the test processes say to each other, through files in a temporary folder.

/** Names that folder. It is no public API. */
export const FOLDER_VARIABLE = 'SNOWGLOBE_SHAKE'
export const PLAN_FILE = 'plan.json'

/** A test's file and full name and, after the first of several with that name, its count. */
export type TestKey = readonly [file: string, name: string, occurrence?: number]

/** Milliseconds by operation. A fraction of one lets other work go first, and takes no virtual time. */
export type Delays = Record<string, number>

/** How a world differs from the suite's own. */
export interface Variation {
  seed?: string
  /** ISO 8601, with an offset. */
  now?: string
  timezone?: string
  locale?: string
  /** `reversed`, or the seed of a shuffle. */
  listing?: string
  /** Delays by operation, or the seed that they are drawn from. */
  delays?: Delays | { draw: number; most: number }
}

/** What one run of the user's runner is to do. */
export interface Plan {
  /** Only these tests run, in this order. */
  order?: TestKey[]
  /** By the JSON of a test's key: it runs once with each. */
  variations?: Record<string, Variation[]>
}

export interface SeenEvent {
  kind: string
  text: string
  at: number
  where: string | undefined
}

/** One line of a process's log. An attempt that starts and never ends has hung or crashed. */
export type LogLine =
  | { type: 'setup' }
  | { type: 'start'; key: TestKey; index: number }
  | ({ type: 'end'; key: TestKey; index: number } & AttemptEnd)

export interface AttemptEnd {
  error: string | undefined
  skipped: boolean
  /** The inputs that the test read, and those that code outside tests has read. */
  used: string[]
  usedOutside: string[]
  delays: Delays
  events: SeenEvent[]
  /** The suite's own settings, as variables. */
  pins: Readonly<Record<string, string>>
  /** The words of a command that runs this test alone. Given with its first attempt. */
  command: readonly string[] | undefined
  isMainThread: boolean
}

export function idOf(key: TestKey): string {
  return JSON.stringify(key[2] ? key : key.slice(0, 2))
}

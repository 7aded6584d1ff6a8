// What `snowglobe shake` and the test processes say to each other, through files in a temporary folder.

/** Names that folder. It is no public API. */
export const FOLDER_VARIABLE = 'SNOWGLOBE_SHAKE'
export const PLAN_FILE = 'plan.json'
/** Under `snowglobe run`, the JSON of the words that bring the setup along again. It is no public API either. */
export const PREFIX_VARIABLE = 'SNOWGLOBE_RUN_PREFIX'

/** A test's file and full name and, after the first of several with that name, its count. */
export type TestKey = readonly [file: string, name: string, occurrence?: number]

/** Milliseconds by operation. In a delay, a fraction of one lets other work go first, and takes no virtual time. */
export type Amounts = Record<string, number>

/** The sum of all amounts. */
export const totalOf = (amounts: Amounts): number => Object.values(amounts).reduce((sum, ms) => sum + ms, 0)

/** Stands for the amounts of operations that are not known yet. */
export interface Draw {
  /** The seed. With 0, every operation gets the most. */
  draw: number
  most: number
  /** Only operations whose names start with this get any. */
  only?: string
}

/** How the names of some operations start. The rest of a name says which connection, or which line. */
export const OPERATIONS = {
  opening: 'the opening of',
  accepting: 'the accepting of',
  toClient: 'data to the client of',
  toServer: 'data to the server of',
  end: 'the end to the',
  /** The answer to a write after the other end has closed. Until it comes, writes succeed. */
  reset: 'the reset to the',
  /** What a child process sends, or a UDP socket receives. */
  first: 'the first',
  exit: 'the exit of',
  /** Of a worker thread. It takes real time, so no draw has one. */
  stall: 'a stall of',
  /** Of a process that has begun to listen at an address. It takes real time too. */
  holding: 'a stall while listening on',
  /** With any amount, another program has a fixed port, or the first that a line guesses. */
  taken: 'another program on',
  guessed: 'another program on the port guessed at',
  /** Delaying this splits a chunk. */
  rest: 'the rest of',
  late: 'late',
  short: 'short',
  tick: 'tick',
  /** Time that passes after a timer is set, and a tick before the turn of an immediate. */
  set: 'set',
  turn: 'turn',
  /** Time that passes as a test starts, on a clock that it shares with its file. */
  pause: 'pause',
  /** The tick of the clock that dates files. */
  coarse: 'coarse',
  /** The most that a fine clock shows beyond the whole millisecond. */
  fraction: 'fraction',
} as const

/** How the use of a child is described, before its name. */
export const CHILD_PROCESS = 'a child process'

/** How many milliseconds late a busy machine makes a timer, or a piece of work. */
export const LATEST = 25
/** So much computing is work that it may draw out. */
export const LEAST_WORK_MS = 1.5

/** Where a worker thread can be made to stall. The writes are those to files. */
export const WORKER_STEPS: readonly string[] = [
  'as it starts',
  'before write 2',
  'before message 2',
  'before write 1',
  'before write 3',
]
/** Holds a worker's `Stalls`, until its hook has read them. */
export const STALLS_VARIABLE = 'SNOWGLOBE_WORKER_STALLS'

/** What a worker's hook is to do. */
export interface Stalls {
  steps: Amounts
  /** What `NODE_OPTIONS` was without the hook. */
  nodeOptions: string | undefined
}

/** How a world differs from the suite's own. */
export interface Variation {
  seed?: string
  /** ISO 8601, with an offset. */
  now?: string
  timezone?: string
  locale?: string
  /** `reversed`, or the seed of a shuffle. */
  listing?: string
  delays?: Amounts | Draw
  /** Late timers, short readings and ticks. Even an empty one gives the test a virtual clock. */
  timing?: Amounts | Draw
  /** How many milliseconds its world goes on after the test has ended. */
  linger?: number | undefined
  /** Whether later tests find the variables, the working folder and the DOM as this one leaves them. */
  carry?: boolean | undefined
}

/** What one run of the user's runner is to do. */
export interface Plan {
  /** Only these tests run, in this order. */
  order?: TestKey[] | undefined
  /** By the JSON of a test's key: it runs once with each. */
  variations?: Record<string, Variation[]>
  /** The arguments that the user gave the runner, which it does not hand to its workers. */
  args?: readonly string[] | undefined
  /** Whether nothing is wanted of an attempt that passes, but that it has. */
  isBrief?: boolean | undefined
  /** The timeout of a test that has none. */
  patience?: number | undefined
}

export interface SeenEvent {
  kind: string
  text: string
  at: number
  where: string | undefined
}

/** Something that shake could vary, at the instant when it happened. */
export interface Chance {
  name: string
  at: number
  /** Whether it is a reading that shows fractions of a millisecond. */
  isFine: boolean
  /** Real milliseconds since the one before. */
  gap: number
  /** How many of those the process spent computing. */
  work: number
}

/** A server at an address that the system did not choose, so that two processes could both want it. */
export interface Listening {
  /** `port 3000`, or the path of a socket. */
  address: string
  where: string | undefined
  /** Whether it is a port that was made by counting on from one that the system chose. */
  isNextToChosen: boolean
}

/** The operation that gives another program the port. A guess differs from run to run, so it goes by its line. */
export const refusalOf = ({ address, where, isNextToChosen }: Listening): string =>
  isNextToChosen ? `${OPERATIONS.guessed} ${where}` : `${OPERATIONS.taken} ${address}`

/** A timer that an earlier test left, and that has fired in this one. */
export interface Stray extends Pick<SeenEvent, 'text' | 'where'> {
  from: TestKey
  /** The milliseconds between the end of that test and the start of this one. */
  pause: number
}

/** One line of a process's log. An attempt that starts and never ends has hung or crashed. */
export type LogLine =
  | { type: 'setup'; path: string | undefined }
  | ({ type: 'listen' } & Listening)
  | { type: 'start'; key: TestKey; index: number; place?: TestPlace }
  | ({ type: 'end'; key: TestKey; index: number } & AttemptEnd)

/** Where and how a test runs. It comes with the first attempt. */
export interface TestPlace {
  /** Its file's absolute path. */
  path: string
  /** The suite's own settings, as variables. */
  pins: Readonly<Record<string, string>>
  /** `TZ`, as the user's command or config gave it to the process. */
  givenZone: string | undefined
  isMainThread: boolean
  /** Whether it shares its clock and disk with the other tests of its file. */
  sharesWorld: boolean
}

/** What was still running when a test ended. */
export interface Leaves {
  socket: boolean
  /** Whether a timer that keeps the process alive was about to fire. */
  timer: boolean
  /** The milliseconds that the first few of any kind had left. */
  timersDue: number[]
}

export interface AttemptEnd {
  error: string | undefined
  /** Whether it failed only for a snapshot that has not been written yet. */
  lacksSnapshot: boolean
  /** Whether it skipped itself, or was spared its variation. */
  skipped: boolean
  /** In real milliseconds. */
  duration: number
  /** The inputs that the test read, and those that code outside tests has read. */
  used: string[]
  usedOutside: string[]
  /** What it used that no env holds: `a worker thread (src/log.ts:4)`. */
  beyond: string[]
  leaves: Leaves
  strays: Stray[]
  /** They differ from those at its start if it has asked for the real date. */
  pins: TestPlace['pins']
  /** The mode of its clock, or `off`. */
  clock: string
  /** What was applied. */
  delays: Amounts
  timing: Amounts
  /** Its timers and its readings of the clock, by their lines. */
  timers: Chance[]
  readings: Chance[]
  /** The amounts that could each change the order of its timers and immediates. */
  closeCalls: Amounts
  shortestTimer: number | undefined
  events: SeenEvent[]
  /** The words of commands that run this test alone, and all of its file. Given with its first attempt. */
  commands: { alone: readonly string[]; file: readonly string[] } | undefined
}

/** The text that stands for a key. */
export function idOf(key: TestKey): string {
  return JSON.stringify(key[2] ? key : key.slice(0, 2))
}

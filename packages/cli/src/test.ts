import { relative, sep } from 'node:path'
import type { TestKey, TestPlace, Variation } from '@snowglobe/env/shake'
import type { TestName } from './report.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Attempt } from './runs/logs.ts'

/** Whether an operation is something that arrives at a socket. */
export const isOnSocket = (operation: string): boolean => / connection \d+ #\d+$/.test(operation)

/** A test, with its attempt at the suite's own settings. */
export class Test {
  /** If that failed by chance, a later pass may take its place. */
  first: Attempt
  readonly place: TestPlace
  /** The tests that ran before it in its process. */
  readonly earlier: readonly Test[]
  /** Whether the project itself gives it Snowglobe's setup. */
  readonly hasOwnSetup: boolean
  /** Whether running it again in one process gives the same result. */
  isRepeatable: boolean
  /** The least milliseconds that a repeat has taken to pass. */
  warmDuration: number | undefined
  passesAlone: boolean | undefined
  /** If it has been seen to fail by chance: how many failures in a row it takes to prove anything. */
  provingStreak: number | undefined
  /** Whether it fails by a generator that is seeded at import. Any other date may seed that too, and so fail it. */
  drawsAtImport = false
  /** The run that has asked that, outside the study of the order. */
  aloneTrial: Promise<void> | undefined
  /** Whether it fails unless the other files run too. */
  needsOtherFiles = false
  /** Attempts of which some failed for no known reason, if it uses something outside the env. */
  oddAttempts: Attempt[] = []

  constructor(first: Attempt, earlier: readonly Test[], hasOwnSetup: boolean) {
    this.first = first
    this.place = { ...first.place!, pins: first.pins ?? first.place!.pins }
    this.earlier = earlier
    this.hasOwnSetup = hasOwnSetup
    this.isRepeatable = first.ended && !this.place.sharesWorld
    if (earlier.length === 0) this.passesAlone = first.error === undefined
  }

  get key(): TestKey {
    return this.first.key
  }

  get name(): TestName {
    return { file: this.key[0], test: this.key[1] }
  }

  /** Whether time passes by itself even under Snowglobe. */
  get keepsRealTime(): boolean {
    return this.first.clock === 'real' || this.first.clock === 'off'
  }

  /** Whether time passes by itself where the project runs it. */
  get hasRealClock(): boolean {
    return this.keepsRealTime || (!this.hasOwnSetup && !this.reads('ownEnv'))
  }

  /** When it starts, unless that is the real date, which it has to share with something outside the env. */
  get start(): number | undefined {
    const now = this.place.pins.SNOWGLOBE_NOW!
    return now === 'real' ? undefined : Date.parse(now)
  }

  /** The names of what a schedule could delay, in the order in which they ended. */
  get operations(): string[] {
    return (this.first.events ?? []).flatMap(({ kind, text }) => (kind === 'done' ? text : []))
  }

  /** Whether something real, which no seed decides, may decide how it goes. */
  get hasRealRaces(): boolean {
    return Boolean(this.first.beyond?.length) || this.operations.some(isOnSocket)
  }

  reads(input: string): boolean {
    return this.first.used?.includes(input) ?? false
  }

  /** Keeps the attempts with nothing delayed, if one of them failed. A rare failure may not be seen a second time. */
  noteOddFailure(attempts: readonly (Attempt | undefined)[]): void {
    const plain = attempts.flatMap((it) => (it && Object.keys({ ...it.delays, ...it.timing }).length === 0 ? it : []))
    if (this.first.beyond?.length && plain.some(({ error }) => error !== undefined)) this.oddAttempts = plain
  }

  /** The variables that give its process a variation. */
  varied({ seed, now, timezone, locale, listing, delays, timing, linger, carry }: Variation): Record<string, string> {
    const needsTiming = timing && (Object.keys(timing).length > 0 || this.keepsRealTime)
    const varied = {
      SNOWGLOBE_SEED: seed,
      SNOWGLOBE_NOW: now,
      SNOWGLOBE_TZ: timezone,
      SNOWGLOBE_LOCALE: locale,
      SNOWGLOBE_LISTING: listing,
      SNOWGLOBE_DELAYS: delays && JSON.stringify(delays),
      SNOWGLOBE_TIMING: needsTiming ? JSON.stringify(timing) : undefined,
      SNOWGLOBE_LINGER: linger?.toString(),
      SNOWGLOBE_CARRY: carry?.toString(),
      // A worker thread can only have the zone that its process started in.
      TZ: this.place.isMainThread ? undefined : timezone,
    }
    return Object.fromEntries(
      Object.entries(varied).filter((entry): entry is [string, string] => entry[1] !== undefined),
    )
  }

  /** How it did in a run, at the last of any repeats. If the run failed before it could start, so did it. */
  attemptIn({ attempts, succeeded, trouble }: RunResult): Attempt | undefined {
    const found = attempts.findLast(({ id }) => id === this.first.id)
    if (found) return found.skipped && !found.error ? undefined : found
    // Another test of its file has crashed, or failed a hook.
    if (succeeded || attempts.some(({ error, key }) => error !== undefined && key[0] === this.key[0])) return undefined
    return { ...this.first, events: [], ended: false, error: trouble ?? 'Its file failed before the test could run.' }
  }
}

/** Whether all of `tests` are in one file. */
export function inOneFile(tests: readonly Test[]): boolean {
  return tests.every(({ place }) => place.path === tests[0]!.place.path)
}

/** A test's name for a note. */
export function labelOf({ name }: Test): string {
  return `${name.file} > ${name.test}`
}

/** A file's path from the working directory, for a message or a command. */
export function shortPath(path: string): string {
  return relative('.', path).replaceAll(sep, '/')
}

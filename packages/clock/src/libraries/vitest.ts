// `vi.waitFor`, `vi.waitUntil` and `expect.poll` pause on real timers that Vitest saved as it started.
import { callersOf, ownSymbol, requirePrivate, type AnyFunction, type Patcher, type Realm } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForTimers } from '../current.ts'
import { sourceOf } from '../timer-sites.ts'

type Timers = Record<'setTimeout' | 'setInterval' | 'clearTimeout' | 'clearInterval', AnyFunction>

const VITEST = { package: 'vitest' }
const VITEST_FILE = /[\\/]@?vitest[\\/]/
/** The functions of Vitest that set each kind of timer. */
const PAUSING = new Set(['delay', 'check'])
const BEGINNING = new Set(['waitFor', 'waitUntil', 'promise'])
/** Enough to climb out of a promise's executor. */
const DEPTH = 3

/** Stands for a timer of a poll. */
class PollTimer {
  cancel: () => void = () => {}
}

// Every test and hook sets one, and reading the stack for it would be a good part of what a test costs.
function isDeadlineOfTest(callback: AnyFunction): boolean {
  return typeof callback === 'function' && /\b(reject|make)TimeoutError\(/.test(sourceOf(callback))
}

function callerOf(entry: AnyFunction): string {
  const caller = callersOf(entry, DEPTH).find(({ name, file }) => name && file)
  return caller && VITEST_FILE.test(caller.file) ? caller.name! : ''
}

/** Throws unless `expect.poll` sets its timers from functions that we know. Nothing else would show that it had begun. */
function checkPoll(realm: Realm): void {
  const source = String((Reflect.get(realm, Symbol.for('expect-global')) as { poll?: unknown } | undefined)?.poll)
  // Another tool's `expect`, or a wrapper, sets none.
  if (!source.includes('getSafeTimers')) return
  const isKnown = /\bpromise = /.test(source) && /\b(delay\(|check = )/.test(source)
  requirePrivate(isKnown, 'the functions that set the timers of expect.poll()', VITEST)
}

// Under Vitest's own fake timers, each look would move those.
function hasFakeTimers(realm: Realm): boolean {
  return 'clock' in realm.setTimeout
}

function pause(timers: Timers, { driver }: VirtualClock, look: AnyFunction, ms: number, repeats: boolean): PollTimer {
  const timer = new PollTimer()
  const lookNow = (): void => {
    if (!repeats) timer.cancel()
    look()
  }
  const handle = repeats ? timers.setInterval(lookNow, ms) : timers.setTimeout(lookNow, ms)
  timer.cancel = () => {
    timers.clearTimeout(handle)
    driver.polls.pausing.delete(lookNow)
  }
  driver.polls.pausing.add(lookNow)
  driver.wake()
  return timer
}

function deadline(timers: Timers, { driver: { polls } }: VirtualClock, expire: AnyFunction, ms: number): PollTimer {
  const timer = new PollTimer()
  let credited = polls.spent
  const strike = (): void => {
    const owed = polls.spent - credited
    credited = polls.spent
    if (owed >= 1) return void (handle = timers.setTimeout(strike, owed))
    polls.end()
    expire()
  }
  let handle = timers.setTimeout(strike, ms)
  timer.cancel = () => {
    timers.clearTimeout(handle)
    polls.end()
  }
  polls.begin()
  return timer
}

/** Tells the clock when one of Vitest's polls is pausing, so that it gets a look before time jumps. */
export function watchVitestPolls(patcher: Patcher, realm: Realm): void {
  const key = ownSymbol(realm, 'vitest:SAFE_TIMERS')
  if (!key && !('__vitest_worker__' in realm)) return
  const saved = (key && Reflect.get(realm, key)) as Timers
  requirePrivate(typeof saved?.setInterval === 'function', 'the real timers of vi.waitFor()', VITEST)
  checkPoll(realm)
  const timers = { ...saved }
  for (const kind of ['setTimeout', 'setInterval'] as const) {
    patcher.wrap(saved, kind, (original) => {
      return function set(this: unknown, callback: AnyFunction, ms: number, ...args: unknown[]) {
        const clock = isDeadlineOfTest(callback) ? undefined : clockForTimers()
        const caller = clock && clock.driver.mode !== 'real' && !hasFakeTimers(realm) ? callerOf(set) : ''
        if (PAUSING.has(caller)) return pause(timers, clock!, callback, ms, false)
        // Only these two set an interval.
        if (caller && kind === 'setInterval')
          requirePrivate(BEGINNING.has(caller), 'vi.waitFor() and vi.waitUntil() under those names', VITEST)
        if (!BEGINNING.has(caller)) return original.call(this, callback, ms, ...args)
        return kind === 'setInterval'
          ? pause(timers, clock!, callback, ms, true)
          : deadline(timers, clock!, callback, ms)
      }
    })
  }
  for (const kind of ['clearTimeout', 'clearInterval'] as const) {
    patcher.wrap(saved, kind, (original) => {
      return function (this: unknown, handle: unknown) {
        return handle instanceof PollTimer ? handle.cancel() : original.call(this, handle)
      }
    })
  }
}

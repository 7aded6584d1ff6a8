import {
  captureSite,
  checkFunction,
  checkKeys,
  formatDuration,
  pointAt,
  invalidOption,
  parseDuration,
  realSupplies,
  show,
  SnowglobeError,
  type Duration,
} from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'

/** What all waits take. */
export interface WaitOptions {
  /** On the env's clock. Default: `'4s'`, so that in real time it strikes before the runner's own timeout. */
  timeout?: Duration
  /** Opens the error's message. */
  message?: string
  /** The pause between looks. Default: `'50ms'`. */
  interval?: Duration
  /** Ends the wait early when it throws or returns a truthy value. */
  failIf?: () => unknown
}

/** One kind of wait. */
export interface Goal<T> {
  /** The function's name, for errors. */
  name: string
  /** Calls `finish` if the wait is over. */
  look(finish: (value: T) => void): void | Promise<void>
  /** Lines that say how things stood at the end. */
  status(): string[]
  /** Starts listening, and returns a function that stops. */
  listen?(finish: (value: T) => void, fail: (error: unknown) => void): () => void
}

export const WAIT_OPTIONS: readonly string[] = ['timeout', 'interval', 'message', 'failIf']

function parseOptions(name: string, options: unknown) {
  checkKeys(name, options, WAIT_OPTIONS)
  const { timeout = 4000, interval = 50, message, failIf } = options as WaitOptions
  if (message !== undefined && typeof message !== 'string')
    throw invalidOption(`${name}.message`, message, 'Give text.')
  return {
    timeout: parseDuration(`${name}.timeout`, timeout),
    interval: Math.max(1, parseDuration(`${name}.interval`, interval)),
    message,
    failIf: failIf === undefined ? undefined : checkFunction(`${name}.failIf`, failIf),
  }
}

/** Waits for a goal on `clock`, which it moves even in `manual` mode. With no clock it waits in real time. */
export function wait<T>(clock: VirtualClock | undefined, goal: Goal<T>, options: WaitOptions): Promise<T> {
  const site = captureSite()
  return new Promise((resolve, reject) => {
    const { timeout, interval, message, failIf } = parseOptions(goal.name, options)
    const delay = (ms: number, what: string, callback: () => void): (() => void) =>
      clock ? clock.delay(ms, what, callback, site) : realSupplies.delay(ms, what, callback)
    let over = false
    let looking = false
    let cancelPause: (() => void) | undefined

    function end(settle: () => void): void {
      if (over) return
      over = true
      stop()
      settle()
    }
    const finish = (value: T): void => end(() => resolve(value))
    const fail = (error: unknown): void => end(() => reject(error))

    function giveUp(reason: string, cause?: unknown): void {
      end(() => {
        const pending = clock?.describePending().map((line) => `pending: ${line}`) ?? []
        if (clock && pending.length === 0) pending.push('pending: no timer and no real work')
        const lines = [...goal.status(), ...pending].map((line) => `\n  ${line}`).join('')
        const text = `${message ? `${message}: ` : ''}${goal.name}() ${reason}${lines}`
        const error = new SnowglobeError('SNOWGLOBE_WAIT_TIMEOUT', text, cause === undefined ? {} : { cause })
        reject(pointAt(error, site))
      })
    }

    async function look(): Promise<void> {
      looking = true
      const verdict = failIf && (await failIf())
      if (verdict) return giveUp(`ended early: failIf gave ${show(verdict)}`, verdict)
      await goal.look(finish)
      looking = false
    }

    async function poll(): Promise<void> {
      await look()
      if (over || (goal.listen && !failIf)) return
      cancelPause = delay(interval, `the next look of ${goal.name}()`, () => void poll().catch(fail))
    }

    // The last look comes after the other timers of that instant, so that a change at the deadline counts.
    function expire(): void {
      const timedOut = (): void => giveUp(`timed out after ${formatDuration(timeout)}`)
      cancelDeadline = delay(0, `the last look of ${goal.name}()`, () => {
        cancelPause?.()
        if (!looking) look().then(timedOut, fail)
        cancelDeadline = delay(0, `the end of ${goal.name}()`, timedOut)
      })
    }

    const stopListening = goal.listen?.(finish, fail)
    const pending = { what: `an unfinished ${goal.name}()`, site, lasting: true }
    clock?.driver.waits.set(pending, () => end(() => {}))
    let cancelDeadline = delay(timeout, `the timeout of ${goal.name}()`, expire)
    function stop(): void {
      clock?.driver.waits.delete(pending)
      cancelDeadline()
      cancelPause?.()
      stopListening?.()
    }
    poll().catch(fail)
  })
}

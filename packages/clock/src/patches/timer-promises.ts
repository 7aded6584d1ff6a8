import timerPromises from 'node:timers/promises'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForReadings } from '../current.ts'
import { coerceDelay } from '../delay.ts'
import { Timeout } from '../timeout.ts'

interface Options {
  signal?: AbortSignal
  ref?: boolean
}

/** Whether the arguments start a timer. If not, Node's own function is left to reject with its own error. */
function startsTimer(delay: unknown, options: unknown = {}): boolean {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return false
  const { signal, ref = true } = options as Options
  const delayIsValid = delay === undefined || typeof delay === 'number'
  return delayIsValid && typeof ref === 'boolean' && (signal === undefined || signal?.aborted === false)
}

/** Patches the timers of `node:timers/promises`, which `util.promisify(setTimeout)` gives too. */
export function patchTimerPromises(patcher: Patcher): void {
  const { setTimeout: realSleep } = timerPromises
  // Node's AbortError is not exported, but a sleep with an aborted signal rejects with one.
  const rejectAsAborted = (signal: AbortSignal): Promise<never> => realSleep(1, undefined as never, { signal })

  function sleep(clock: VirtualClock, delay: unknown, value: unknown, { signal, ref }: Options = {}): Promise<unknown> {
    return new Promise((resolve) => {
      const finish = (result: unknown): void => {
        timer.close()
        signal?.removeEventListener('abort', abort)
        resolve(result)
      }
      const abort = (): void => finish(rejectAsAborted(signal!))
      const timer = Timeout.on(clock, 'setTimeout', finish, coerceDelay(delay), [value])
      if (ref === false) timer.unref()
      signal?.addEventListener('abort', abort)
    })
  }

  async function* repeat(original: AnyFunction, delay: unknown, value: unknown, options?: Options) {
    const clock = clockForReadings()
    if (!clock || !startsTimer(delay, options)) return yield* original(delay, value, options)
    const { signal, ref } = options ?? {}
    let ticks = 0
    let wake: (() => void) | undefined
    const tick = (): void => {
      ticks++
      wake?.()
    }
    const timer = Timeout.on(clock, 'setInterval', tick, coerceDelay(delay))
    if (ref === false) timer.unref()
    const abort = (): void => {
      timer.close()
      wake?.()
    }
    signal?.addEventListener('abort', abort)
    try {
      while (!signal?.aborted) {
        if (ticks === 0) await new Promise<void>((resolve) => (wake = resolve))
        for (; ticks > 0; ticks--) yield value
      }
      await rejectAsAborted(signal)
    } finally {
      timer.close()
      signal?.removeEventListener('abort', abort)
    }
  }

  patcher.wrap(timerPromises, 'setTimeout', (original) => (delay: unknown, value: unknown, options?: Options) => {
    const clock = clockForReadings()
    if (clock && startsTimer(delay, options)) return sleep(clock, delay, value, options)
    // Some versions of Node coerce a delay that others reject. An aborted signal tells which, and starts nothing.
    if (!clock || !startsTimer(1, options)) return original(delay, value, options)
    return original(delay, value, { signal: AbortSignal.abort() }).catch((error: Error) => {
      if (error.name !== 'AbortError') throw error
      return sleep(clock, delay, value, options)
    })
  })
  patcher.wrap(timerPromises, 'setInterval', (original) => repeat.bind(undefined, original))
  patcher.wrap(Object.getPrototypeOf(timerPromises.scheduler), 'wait', (original) => {
    return function (this: unknown, delay: number, options?: Options) {
      if (this !== timerPromises.scheduler) return original.call(this, delay, options)
      return timerPromises.setTimeout(delay, undefined, options)
    }
  })
}

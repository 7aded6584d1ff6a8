import timers from 'node:timers'
import { real, type AnyFunction } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'

interface Options {
  concurrency?: number
  maxPending?: number
  overflow?: 'queue' | 'drop'
  signal?: AbortSignal
  strict?: boolean
}

interface Call {
  args: unknown[]
  promise: Promise<unknown>
  resolve(value: unknown): void
  reject(error: unknown): void
}

/** The calls that count against a throttle's limit, on whichever clock is in use. */
class Window {
  readonly #limit: number
  readonly #interval: number
  readonly #slides: boolean
  #starts: number[] = []
  #clock: WeakRef<object> | undefined

  constructor(limit: number, interval: number, slides: boolean) {
    this.#limit = limit
    this.#interval = interval
    this.#slides = slides
  }

  /** The milliseconds until another call may start. */
  wait(): number {
    const now = this.#now()
    const isOver = (start: number | undefined): boolean => start !== undefined && now - start >= this.#interval
    if (!this.#slides && isOver(this.#starts[0])) this.clear()
    while (isOver(this.#starts[0])) this.#starts.shift()
    return this.#starts.length < this.#limit ? 0 : this.#starts[0]! + this.#interval - now
  }

  take(): void {
    const now = this.#now()
    this.#starts.push(now)
  }

  clear(): void {
    this.#starts = []
  }

  #now(): number {
    const clock = clockForTimers()
    // The readings of another clock mean nothing on this one.
    if (clock !== this.#clock?.deref()) {
      this.#clock = clock && new WeakRef(clock)
      this.clear()
    }
    return Math.floor(clock?.time.elapsed() ?? real.monotonic())
  }
}

// Node exports none of its errors, so a real throttle is made to give them.
function errorsOf(original: AnyFunction) {
  const filled = (options?: Options): AnyFunction & { cancel: AnyFunction } => {
    const throttled = original(() => {}, 1, 60_000, options)
    return (throttled(), throttled)
  }
  return {
    dropped: (): Promise<never> => filled({ overflow: 'drop' })(),
    aborted(cause: unknown): unknown {
      try {
        return original(() => {}, 1, 1, { signal: { aborted: true, reason: cause } })
      } catch (error) {
        if (cause === undefined) Reflect.deleteProperty(error as object, 'cause')
        return error
      }
    },
  }
}

/** `util.throttle`, on the clock. Node's own checks the arguments. */
export function createThrottle(original: AnyFunction): AnyFunction {
  const errors = errorsOf(original)
  return function throttle(fn: AnyFunction, limit: number, interval: number, options?: Options) {
    original(fn, limit, interval, options?.signal?.aborted === false ? { ...options, signal: undefined } : options)
    const { concurrency = Infinity, maxPending = Infinity, overflow, signal, strict = false } = options ?? {}
    const window = new Window(limit, interval, strict)
    const queue: Call[] = []
    let active = 0
    let isRefed = true
    let timer: NodeJS.Timeout | undefined
    let abortError: unknown

    function start(call: Call): void {
      window.take()
      active++
      const result = new Promise((resolve) => resolve(fn.apply(throttled, call.args)))
      const settled = (): void => (active--, advance())
      call.resolve(result)
      result.then(settled, settled)
    }

    function advance(): void {
      const mayStart = (): boolean => queue.length > 0 && active < concurrency
      while (mayStart() && window.wait() === 0) start(queue.shift()!)
      if (!mayStart() || (timer && !Reflect.get(timer, 'isDropped'))) return
      timer = timers.setTimeout(() => ((timer = undefined), advance()), window.wait())
      if (!isRefed) timer.unref()
    }

    function rejectAll(error: unknown): void {
      timers.clearTimeout(timer)
      timer = undefined
      window.clear()
      for (const call of queue.splice(0)) call.reject(error)
    }

    const hasImmediateCapacity = (): boolean =>
      !signal?.aborted && queue.length === 0 && active < concurrency && window.wait() === 0

    const throttled = (...args: unknown[]): Promise<unknown> => {
      if (signal?.aborted) return Promise.reject((abortError ??= errors.aborted(signal.reason)))
      const startsNow = hasImmediateCapacity()
      if (!startsNow && (overflow === 'drop' || queue.length >= maxPending)) return errors.dropped()
      const call = { args } as Call
      call.promise = new Promise((resolve, reject) => Object.assign(call, { resolve, reject }))
      queue.push(call)
      advance()
      return call.promise
    }

    signal?.addEventListener('abort', () => rejectAll((abortError ??= errors.aborted(signal.reason))), { once: true })
    Object.assign(throttled, {
      cancel: (reason?: unknown) => rejectAll(errors.aborted(reason)),
      hasImmediateCapacity,
      ref: () => ((isRefed = true), timer?.ref(), throttled),
      unref: () => ((isRefed = false), timer?.unref(), throttled),
    })
    return Object.defineProperties(throttled, {
      pending: { get: () => queue.at(-1)?.promise ?? null },
      pendingCount: { get: () => queue.length },
      activeCount: { get: () => active },
      length: { value: fn.length },
      name: { value: fn.name },
    })
  }
}

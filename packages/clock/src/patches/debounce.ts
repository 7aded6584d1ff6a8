import timers from 'node:timers'
import type { AnyFunction } from '@snowglobe/core'
import { LONGEST_DELAY } from '../delay.ts'

type Debounced = AnyFunction & Record<'cancel' | 'flush' | 'ref' | 'unref', AnyFunction> & { pendingCount: number }

/** Node's own function does all the work, with a wait that never ends. Our timer tells it when to stop waiting. */
export function createDebounce(original: AnyFunction): AnyFunction {
  return function debounce(fn: AnyFunction, wait: number, options?: { signal?: AbortSignal }) {
    // For its errors alone: the signal must not keep this one.
    original(fn, wait, options?.signal?.aborted === false ? { ...options, signal: undefined } : options)
    const inner = original((...args: unknown[]) => fn.apply(debounced, args), LONGEST_DELAY, options) as Debounced
    inner.unref()
    let timer: NodeJS.Timeout | undefined
    let isRefed = true
    const stop = (): void => {
      timers.clearTimeout(timer)
      timer = undefined
    }
    const expire = (): void => {
      timer = undefined
      // With nothing pending, it only ends the quiet period after a leading call.
      if (inner.pendingCount > 0) inner.flush()
      else inner.cancel()
    }
    const debounced = (...args: unknown[]): unknown => {
      // Its quiet period ended with the test that began it.
      if ((timer as { isDropped?: boolean } | undefined)?.isDropped && inner.pendingCount === 0) inner.cancel()
      if (!options?.signal?.aborted) timer = timer?.refresh() ?? timers.setTimeout(expire, wait)
      if (!isRefed) timer?.unref()
      return inner(...args)
    }
    const methods = {
      cancel: (reason?: unknown) => (stop(), inner.cancel(reason)),
      flush: () => (inner.pendingCount > 0 && stop(), inner.flush()),
      ref: () => ((isRefed = true), timer?.ref(), debounced),
      unref: () => ((isRefed = false), timer?.unref(), debounced),
    }
    options?.signal?.addEventListener('abort', stop, { once: true })
    const { pending, pendingCount } = Object.getOwnPropertyDescriptors(inner as object) as PropertyDescriptorMap
    const named = { length: { value: fn.length }, name: { value: fn.name } }
    return Object.defineProperties(Object.assign(debounced, methods), {
      pending: pending!,
      pendingCount: pendingCount!,
      ...named,
    })
  }
}

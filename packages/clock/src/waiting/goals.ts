import { isDeepStrictEqual } from 'node:util'
import { checkFunction, formatDuration, invalidOption, messageOf, show } from '@snowglobe/core'
import { isAssertion } from './assertion.ts'
import type { Goal } from './wait.ts'

/** An `EventEmitter`, an `EventTarget`, or anything with their methods. */
export type EventSource =
  | { on(name: never, listener: never): unknown; removeListener(name: never, listener: never): unknown }
  | {
      addEventListener(name: never, listener: never): unknown
      removeEventListener(name: never, listener: never): unknown
    }

type Subscribe = (name: string | symbol, listener: (value: never) => void) => void

export function checkGoal<T>(check: () => unknown): Goal<T> {
  checkFunction('check for waitFor()', check)
  let status = ['the check has not finished']
  let asserts: boolean | undefined
  return {
    name: 'waitFor',
    status: () => status,
    async look(finish) {
      try {
        const value = await check()
        if (value || (value === undefined && (asserts ??= isAssertion(check)))) return finish(value as T)
        status = [`last value: ${show(value)}`]
        if (value === undefined) status.push('If the check passes by not throwing, write it with braces and no return.')
      } catch (error) {
        status = [`last error: ${messageOf(error).slice(0, 2000)}`]
      }
    },
  }
}

export function eventGoal<T>(target: EventSource, name: string | symbol): Goal<T> {
  const methods = Object(target) as Record<string, Subscribe | undefined>
  const isEmitter = typeof methods.on === 'function' && typeof methods.removeListener === 'function'
  const add = isEmitter ? methods.on : methods.addEventListener
  const remove = isEmitter ? methods.removeListener : methods.removeEventListener
  if (!add || !remove)
    throw invalidOption('target for waitForEvent()', target, 'Give an EventEmitter or an EventTarget.')
  if (typeof name !== 'string' && typeof name !== 'symbol') {
    throw invalidOption('event name for waitForEvent()', name, "Give a name such as 'close'.")
  }
  return {
    name: 'waitForEvent',
    status: () => [`no ${show(name)} event came`],
    look() {},
    listen(finish, fail) {
      const listeners: Parameters<Subscribe>[] = [[name, finish]]
      if (isEmitter && name !== 'error') listeners.push(['error', fail])
      for (const listener of listeners) add.apply(target, listener)
      return () => listeners.forEach((listener) => remove.apply(target, listener))
    },
  }
}

// A reader often returns the same array, changed in place, so the comparison needs a copy.
function snapshot(value: unknown, seen = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (seen.has(value)) return seen.get(value)
  const copy: unknown[] = []
  seen.set(value, copy)
  const tag = Object.prototype.toString.call(value)
  const isCollection = /^\[object (Map|Set|URLSearchParams|Headers|FormData)\]$/.test(tag)
  const entries = isCollection ? [...(value as Set<unknown>).entries()] : Object.entries(value)
  copy.push(tag, tag === '[object Date]' ? Number(value) : tag === '[object URL]' && String(value))
  for (const [key, item] of entries) copy.push(snapshot(key, seen), snapshot(item, seen))
  return copy
}

export function stableGoal<T>(read: () => T | Promise<T>, quiet: number, now: () => number): Goal<T> {
  checkFunction('reader for waitForStable()', read)
  let last: { value: T; copy: unknown; since: number } | undefined
  return {
    name: 'waitForStable',
    status: () =>
      last
        ? [
            `last value: ${show(last.value)}`,
            `unchanged for ${formatDuration(now() - last.since)} of ${formatDuration(quiet)}`,
          ]
        : ['the reader has not finished'],
    async look(finish) {
      const value = await read()
      const copy = snapshot(value)
      if (!last || !isDeepStrictEqual(copy, last.copy)) last = { value, copy, since: now() }
      if (now() - last.since >= quiet) finish(value)
    },
  }
}

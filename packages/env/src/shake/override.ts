import type { AnyFunction } from '@snowglobe/core'

/** Replaces a method of one object. Its original is whatever the prototype has at the time of each call. */
export function override(subject: object, name: string, replace: (original: AnyFunction) => AnyFunction): void {
  const value = replace((...args) => Object.getPrototypeOf(subject)[name].apply(subject, args))
  Object.defineProperty(subject, name, { value, writable: true, configurable: true })
}

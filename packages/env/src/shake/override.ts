import type { AnyFunction } from '@snowglobe/core'

/**
 * Replaces a method of one object. Its original is the object's own, as on a socket that msw has mocked,
 * or else whatever the prototype has at the time of each call.
 */
export function override(subject: object, name: string, replace: (original: AnyFunction) => AnyFunction): void {
  const own = Object.getOwnPropertyDescriptor(subject, name)?.value as AnyFunction | undefined
  const value = replace((...args) => (own ?? Object.getPrototypeOf(subject)[name]).apply(subject, args))
  Object.defineProperty(subject, name, { value, writable: true, configurable: true })
}

import type { AnyFunction } from '@snowglobe/core'
import { watchRealCall } from './made-outside.ts'

/** These make and remove nothing. They are most calls on the real disk: a loader's, and those that print. */
const HARMLESS = /^([fl]?stat|realpath|read(File|dir)?|exists|close|writev?)$/

/** Makes a call on the real disk, in any of its three forms, and notes what it has made. */
export function callReal(name: string, args: unknown[], original: AnyFunction): unknown {
  const note = HARMLESS.test(name) ? undefined : watchRealCall(name, args)
  if (!note) return original(...args)
  const callback = args.at(-1)
  if (typeof callback === 'function') {
    return original(...args.slice(0, -1), (error: unknown, ...results: unknown[]) => {
      if (!error) note(results[0])
      return callback(error, ...results)
    })
  }
  const result = original(...args)
  if (typeof result?.then === 'function') return result.then((value: unknown) => (note(value), value))
  note(result)
  return result
}

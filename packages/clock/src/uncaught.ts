import type { Patcher } from '@snowglobe/core'

const UNCAUGHT = new Set<unknown>(['unhandledRejection', 'uncaughtException'])

/** Offers each uncaught error to `take`. If that returns true, the runner never hears of it. */
export function catchUncaught(patcher: Patcher, take: (error: unknown) => boolean): void {
  patcher.wrap(process, 'emit', (original) => {
    return function (this: unknown, ...args: unknown[]) {
      return (UNCAUGHT.has(args[0]) && take(args[1])) || original.apply(this, args)
    }
  })
}

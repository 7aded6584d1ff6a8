import { runIn, type AnyFunction } from '@snowglobe/core'
import type { TestRun } from '@snowglobe/env/runner'

function callInterruptibly(run: TestRun, fn: AnyFunction, self: unknown, args: unknown[]): unknown {
  const { world } = run
  const done = args.at(-1)
  world.interrupt = typeof done === 'function' ? (done as AnyFunction) : undefined
  const result = runIn(world, () => Reflect.apply(fn, self, args))
  if (world.interrupt || typeof result?.then !== 'function') return result
  return new Promise((resolve, reject) => {
    // The test may have restored its env and made another by now.
    run.world.interrupt = reject
    result.then(resolve, reject)
  })
}

/**
 * A test's or hook's function, made to run in the world of `findRun(this)` and to end when that world is interrupted.
 * It is a proxy, since runners read the function's `length` and kind.
 */
export function inWorld<F extends AnyFunction>(fn: F, findRun: (self: unknown) => TestRun | undefined): F {
  return new Proxy(fn, {
    apply(target, self, args) {
      const run = findRun(self)
      return run ? callInterruptibly(run, target, self, args) : Reflect.apply(target, self, args)
    },
  })
}

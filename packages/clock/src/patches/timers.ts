import timers from 'node:timers'
import { promisify } from 'node:util'
import { callersOf, type AnyFunction, type Patcher, type Realm } from '@snowglobe/core'
import { clockForReadings, clockForTimers } from '../current.ts'
import { coerceDelay } from '../delay.ts'
import { undiciTick } from '../libraries/undici.ts'
import { Timeout } from '../timeout.ts'
import { timerOf } from '../timer-numbers.ts'

const FRAME_MS = 16

function clearing(original: AnyFunction): AnyFunction {
  return function (this: unknown, handle: unknown) {
    const timer = timerOf(handle)
    return timer ? void timer.close() : original.call(this, handle)
  }
}

// node:http saves this function if it loads after the patches. Its servers' housekeeping is no timer of the test.
function isHousekeeping(setInterval: AnyFunction, callback: Function): boolean {
  // The name is only a short cut: reading the stack for each server would cost more than the rest.
  return callback.name === 'bound checkConnections' || /^node:.*http/.test(callersOf(setInterval, 1)[0]?.file ?? '')
}

/** Patches `setTimeout`, `setInterval` and their clears on a global object, a window or `node:timers`. */
export function patchTimers(patcher: Patcher, target: object = timers): void {
  // A DOM's timers give numbers. Node's give objects, and have a promisified form.
  const numbered = !(promisify.custom in Object(Reflect.get(target, 'setTimeout'))) && 'document' in target
  for (const kind of ['setTimeout', 'setInterval'] as const) {
    patcher.wrap(target, kind, (original) => {
      const servesNode = kind === 'setInterval' && target === timers
      return function set(this: unknown, callback: unknown, delay: unknown, ...args: unknown[]) {
        if (typeof callback !== 'function' || (servesNode && isHousekeeping(set, callback)))
          return original.call(this, callback, delay, ...args)
        const tick = undiciTick(callback as AnyFunction, delay)
        if (tick) return tick
        const clock = clockForReadings()
        // Outside tests a DOM keeps its own list of timers, and sets Node's for them.
        if (!clock || (numbered && clock.world.outsideTests)) return original.call(this, callback, delay, ...args)
        const timer = Timeout.on(clock, kind, callback as AnyFunction, coerceDelay(delay), args)
        return numbered ? Number(timer) : timer
      }
    })
  }
  patcher.wrap(target, 'clearTimeout', clearing)
  patcher.wrap(target, 'clearInterval', clearing)
}

/** Under a DOM, frames come every 16 ms. */
export function patchAnimationFrames(patcher: Patcher, realm: Realm): void {
  patcher.wrap(realm, 'requestAnimationFrame', (original) => (callback: unknown) => {
    const clock = clockForTimers()
    if (!clock || typeof callback !== 'function') return original.call(realm, callback)
    const delay = FRAME_MS - (Math.floor(clock.time.elapsed()) % FRAME_MS)
    return Number(new Timeout(clock, 'requestAnimationFrame', () => callback(clock.time.readMonotonic()), delay))
  })
  patcher.wrap(realm, 'cancelAnimationFrame', clearing)
}

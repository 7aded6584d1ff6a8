import timers from 'node:timers'
import timerPromises from 'node:timers/promises'
import type { Patcher, PatchSet } from '@snowglobe/core'
import { VariedWorld } from './disturbance.ts'

function watch(patcher: Patcher, owner: object): void {
  patcher.wrap(owner, 'setImmediate', (original) => {
    return function (this: unknown, ...args: unknown[]) {
      const queue = (): unknown => original.apply(this, args)
      const varied = VariedWorld.current()
      return varied ? varied.aroundImmediate(queue) : queue()
    }
  })
}

/** Shows a test's immediates to its variation. */
export const watchedImmediates: PatchSet = {
  name: 'shake immediates',
  patchNode: (patcher) => [timers, timerPromises].forEach((owner) => watch(patcher, owner)),
  patchRealm: watch,
}

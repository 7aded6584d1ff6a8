import asyncHooks from 'node:async_hooks'
import { callersOf, requirePrivate, type Patcher, type Realm } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { holdHere } from '../work/workload.ts'

const HAPPY_DOM = /[\\/]node_modules[\\/]happy-dom[\\/]/
/** Enough to climb out of Node's hooks and timers. */
const DEPTH = 8

/** happy-dom saves the real `setTimeout` as it loads, and defers a `FileReader` or a `postMessage` with it. */
export function watchHappyDom(patcher: Patcher, realm: Realm): void {
  if (!('happyDOM' in realm)) return
  function init(_id: number, type: string, _trigger: number, resource: object): void {
    const timer = resource as { _idleTimeout: number; _repeat: unknown; _destroyed: boolean }
    if (type !== 'Timeout' || timer._idleTimeout > 1 || timer._repeat || !clockForTimers()) return
    if (!HAPPY_DOM.test(callersOf(init, DEPTH).find(({ file }) => file && !file.startsWith('node:'))?.file ?? ''))
      return
    requirePrivate('_destroyed' in timer && '_idleTimeout' in timer, 'Timeout#_destroyed and #_idleTimeout')
    holdHere({ what: 'a task of happy-dom', openEnded: false }, () => !timer._destroyed)
  }
  const hook = asyncHooks.createHook({ init, trackPromises: false } as asyncHooks.HookCallbacks).enable()
  patcher.onUndo(() => hook.disable())
}

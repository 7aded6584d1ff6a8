import asyncHooks, { AsyncResource } from 'node:async_hooks'
import { captureSite, requirePrivate, type Patcher } from '@snowglobe/core'
import { watchNativePromises } from './native-promises.ts'
import { watchPorts } from './ports.ts'
import { holdHere, ownImmediate, workloadHere } from './workload.ts'

/** Node's requests that call back exactly once. */
const ONE_SHOT: Record<string, string | undefined> = {
  FSREQCALLBACK: 'a file operation on the real disk',
  FSREQPROMISE: 'a file operation on the real disk',
  FILEHANDLECLOSEREQ: 'a file operation on the real disk',
  GETADDRINFOREQWRAP: 'a DNS lookup',
  GETNAMEINFOREQWRAP: 'a DNS lookup',
}
/** These finish by the next turn of the event loop. */
const BRIEF = new Set(['BLOBREADER', 'SHUTDOWNWRAP', 'UDPSENDWRAP', 'WRITEWRAP', 'MESSAGEPORT'])
const NODE_TYPES: object = asyncHooks.asyncWrapProviders

/** The names that Node gives the resources that are told apart here. Those of crypto all end alike. */
function checkNames(): void {
  for (const type of [...Object.keys(ONE_SHOT), ...BRIEF, 'QUERYWRAP', 'ZLIB', 'PBKDF2REQUEST', 'PROMISE'])
    requirePrivate(type in NODE_TYPES, `the async resource ${type}`)
}

interface ZlibHandle {
  getAsyncId(): number
}

/** Watches immediates and the thread pool. Hooks also see functions that were saved before any patch. */
export function watchThreadPool(patcher: Patcher): void {
  checkNames()
  const releases = new Map<number, (() => void)[]>()
  const zlibPrototypes = new Set<object>()
  const notePort = watchPorts(patcher)

  function holdUntilCallback(id: number, what: string, openEnded = false): void {
    const release = holdHere({ what, site: captureSite(), openEnded })
    releases.set(id, [...(releases.get(id) ?? []), release])
  }

  // A zlib handle lives as long as its stream, and calls back once for each write.
  function watchZlibWrites(prototype: object): void {
    if (zlibPrototypes.has(prototype)) return
    zlibPrototypes.add(prototype)
    requirePrivate('write' in prototype && 'getAsyncId' in prototype, "write() of a zlib stream's handle")
    patcher.wrap(prototype, 'write', (original) => {
      return function (this: ZlibHandle, ...args: unknown[]) {
        holdUntilCallback(this.getAsyncId(), 'compression')
        return original.apply(this, args)
      }
    })
  }

  // The synchronous form makes the same job, but never gives it a callback.
  function watchCryptoJob(id: number, type: string, job: { ondone?: unknown }): void {
    // Drawing bytes is common, and too quick to be what a test is stuck on.
    const site = type === 'RANDOMBYTESREQUEST' ? undefined : captureSite()
    const release = holdHere({ what: 'a crypto operation', site, openEnded: false }, () => !!job.ondone)
    process.nextTick(() => (job.ondone ? releases.set(id, [release]) : release()))
  }

  function init(id: number, type: string, _trigger: number, resource: object): void {
    if (type === 'PROMISE' || type === 'TickObject' || type === 'Timeout') return
    if (type === 'Immediate' || BRIEF.has(type)) {
      if (!ownImmediate.queuing) workloadHere().activity++
      if (type === 'MESSAGEPORT') notePort(resource, id, init)
    } else if (ONE_SHOT[type]) holdUntilCallback(id, ONE_SHOT[type])
    else if (type === 'QUERYWRAP') holdUntilCallback(id, 'a DNS query', true)
    else if (type === 'ZLIB') watchZlibWrites(Object.getPrototypeOf(resource))
    else if (type in NODE_TYPES) {
      if (type.endsWith('REQUEST') && !type.startsWith('HTTP')) watchCryptoJob(id, type, resource)
    } else if (!(resource instanceof AsyncResource) && !/CustomGC|threadsafe/i.test(type)) {
      // Node lists no names for its timers. One that comes this far has been renamed.
      const kind = resource.constructor?.name
      requirePrivate(kind !== 'Timeout' && kind !== 'Immediate', `the async resource ${kind}`)
      holdUntilCallback(id, `work of a native addon (${type})`, true)
    }
  }

  function after(id: number): void {
    const pending = releases.get(id)
    if (!pending) return
    pending.shift()!()
    if (pending.length === 0) releases.delete(id)
  }

  const hook = asyncHooks.createHook({ init, after, trackPromises: false } as asyncHooks.HookCallbacks).enable()
  patcher.onUndo(() => hook.disable())
  watchNativePromises(patcher)
}

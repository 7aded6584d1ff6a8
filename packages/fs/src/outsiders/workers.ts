import threads, { type WorkerOptions } from 'node:worker_threads'
import { listen, type AnyFunction, type Patcher } from '@snowglobe/core'
import { currentDisk } from '../api/route.ts'
import type { Outsider } from '../hand-over/outsider.ts'
import { absolutePathsIn, meet, workingFolder } from './meet.ts'
import { pathOfWord, pathsIn, stringsIn } from './words.ts'

const WHAT = 'a worker'

function describe(program: unknown, options: WorkerOptions | undefined): Outsider {
  const folder = workingFolder()
  return {
    what: WHAT,
    folder,
    inheritsFolder: true,
    needs: options?.eval ? pathsIn([String(program)], folder) : [pathOfWord(String(program), folder) ?? []].flat(),
    mentions: absolutePathsIn(stringsIn([options?.workerData, options?.argv])),
  }
}

/** Wraps a way to send a message. A pool's worker may be older than the test, and then learns of its files only so. */
export function onMessages(what: string, original: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    currentDisk()?.sharing.mention(what, absolutePathsIn(stringsIn(args[0])))
    return original.apply(this, args)
  }
}

/** Hands files over to worker threads. */
export function patchWorkers(patcher: Patcher): void {
  const { Worker } = threads
  let isStarting = false
  const construct = (target: typeof Worker, args: [unknown, WorkerOptions?], newTarget: Function): object => {
    const stop = meet(() => describe(...args))
    isStarting = true
    try {
      const worker = Reflect.construct(target, args, newTarget === Watched ? target : newTarget) as threads.Worker
      return worker.prependOnceListener('exit', stop)
    } catch (error) {
      stop()
      throw error
    } finally {
      isStarting = false
    }
  }
  const Watched: typeof Worker = new Proxy(Worker, { construct })
  patcher.define(threads, 'Worker', { value: Watched })
  // A class that was saved before the patches is heard of only as its thread starts, which takes far longer than this.
  listen<{ worker: threads.Worker }>(patcher, 'worker_threads', ({ worker }) => {
    // The thread of loader hooks is Node's own.
    if (isStarting || worker.constructor.name === 'InternalWorker') return
    worker.prependOnceListener(
      'exit',
      meet(() => ({ what: WHAT, folder: workingFolder(), inheritsFolder: true, needs: [] })),
    )
  })
  patcher.wrap(Worker.prototype, 'postMessage', (original) => onMessages(WHAT, original))
}

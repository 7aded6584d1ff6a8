import { ChildProcess } from 'node:child_process'
import type { EventEmitter } from 'node:events'
import { basename } from 'node:path'
import { Worker } from 'node:worker_threads'
import { captureSite, hasRefOfChild, hasRefOfWorker, listen } from '@snowglobe/core'
import type { AnyFunction, HasRef, Patcher } from '@snowglobe/core'
import { clockForTimers, isBetweenTests } from '../current.ts'
import { Replies } from './replies.ts'
import type { Watch } from './workload.ts'

const running = new Set<ChildProcess>()
const workers = new Set<Worker>()

/** Whether any worker that we saw start is still running. */
export function hasWorkers(): boolean {
  for (const worker of workers) if (worker.threadId === -1) workers.delete(worker)
  return workers.size > 0
}

/** The child process whose standard input `stream` is. */
export function childBehind(stream: unknown): ChildProcess | undefined {
  return [...running].find((child) => child.stdin === stream)
}

/** Holds the test's time until `emitter` emits `event`. */
function holdUntil(emitter: EventEmitter, event: string, what: () => string, hasRef: HasRef): void {
  const clock = clockForTimers()
  if (!clock) return
  const site = captureSite()
  // One that a hook starts on a file's clock is meant to stay. Hooks may wait for it to start or to end.
  const isOfHook = isBetweenTests(clock)
  const holds = (): boolean => hasRef() !== false && (!isOfHook || isBetweenTests(clock))
  const watch: Watch = { poll: () => (holds() ? { what: what(), site, openEnded: true } : 'idle') }
  const release = (): void => {
    clock.workload.remove(watch)
    clock.cleanups.delete(release)
    emitter.off(event, release)
  }
  emitter.on(event, release)
  clock.cleanups.add(release)
  clock.workload.add(watch)
}

/** For a worker or child that was started outside the test, and so does not hold time just by running. */
function awaitingReply(patcher: Patcher, prototype: object, name: string): (send: AnyFunction) => AnyFunction {
  const repliesOf = new WeakMap<EventEmitter, Replies>()
  // Not a listener, which would keep the process alive.
  patcher.wrap(prototype, 'emit', (original) => {
    return function (this: EventEmitter, ...args: unknown[]) {
      if (args[0] === 'message') repliesOf.get(this)?.answered()
      if (args[0] === 'exit') repliesOf.get(this)?.closed()
      return original.apply(this, args)
    }
  })
  return (send) =>
    function (this: EventEmitter, ...args: unknown[]) {
      const result = send.apply(this, args)
      const isHeard = (): boolean => this.listenerCount('message') > 0 || this.listenerCount('exit') > 0
      if (!repliesOf.has(this)) repliesOf.set(this, new Replies({ name, answersEach: false, isHeard }))
      repliesOf.get(this)!.asked()
      return result
    }
}

/** Watches child processes and workers. One that is unref'd holds time only while its reply is awaited. */
export function watchChildren(patcher: Patcher): void {
  patcher.onUndo(() => running.clear())
  patcher.onUndo(() => workers.clear())
  const awaitingChild = awaitingReply(patcher, ChildProcess.prototype, 'a child process')
  patcher.wrap(ChildProcess.prototype, 'spawn', (original) => {
    return function (this: ChildProcess, ...args: unknown[]) {
      const hasRef = hasRefOfChild(this)
      const result = original.apply(this, args)
      running.add(this)
      this.once('close', () => running.delete(this))
      holdUntil(this, 'close', () => `a child process (${basename(this.spawnfile)})`, hasRef)
      if (this.connected) this.send = awaitingChild(this.send)
      return result
    }
  })
  listen<{ worker: Worker }>(patcher, 'worker_threads', ({ worker }) => {
    hasWorkers() // Drops those that have ended.
    workers.add(worker)
    holdUntil(worker, 'exit', () => 'a worker thread', hasRefOfWorker(worker))
  })
  patcher.wrap(Worker.prototype, 'postMessage', awaitingReply(patcher, Worker.prototype, 'a worker thread'))
}

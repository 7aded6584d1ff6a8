import { ChildProcess } from 'node:child_process'
import type { EventEmitter } from 'node:events'
import { basename } from 'node:path'
import { Worker } from 'node:worker_threads'
import { captureSite, listen, ownSymbol, type AnyFunction, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import type { Watch } from './workload.ts'

interface Handle {
  hasRef(): boolean | undefined
}

const running = new Set<ChildProcess>()

/** The child process whose standard input `stream` is. */
export function childBehind(stream: unknown): ChildProcess | undefined {
  return [...running].find((child) => child.stdin === stream)
}

/** Holds the test's time until `emitter` emits one of `events`. */
function holdUntil(emitter: EventEmitter, events: string[], what: () => string, handle?: () => unknown): void {
  const clock = clockForTimers()
  if (!clock) return
  const site = captureSite()
  const watch: Watch = {
    poll: () => ((handle?.() as Handle | null)?.hasRef() === false ? 'idle' : { what: what(), site, openEnded: true }),
  }
  const release = (): void => {
    clock.workload.remove(watch)
    clock.cleanups.delete(release)
    for (const event of events) emitter.off(event, release)
  }
  for (const event of events) emitter.on(event, release)
  clock.cleanups.add(release)
  clock.workload.add(watch)
}

// For a worker or child that was started outside the test, and so does not hold time just by running.
function awaitingReply(from: string): (original: AnyFunction) => AnyFunction {
  const awaitedIn = new WeakMap<EventEmitter, unknown>()
  return (original) =>
    function (this: EventEmitter, ...args: unknown[]) {
      const result = original.apply(this, args)
      const clock = clockForTimers()
      if (!clock || awaitedIn.get(this) === clock) return result
      awaitedIn.set(this, clock)
      const forget = (): void => {
        awaitedIn.delete(this)
        clock.cleanups.delete(forget)
        this.off('message', forget)
      }
      this.prependListener('message', forget)
      clock.cleanups.add(forget)
      holdUntil(this, ['message', 'exit'], () => `a reply from ${from}`)
      return result
    }
}

/** Watches child processes and workers. One that is unref'd holds time only while its reply is awaited. */
export function watchChildren(patcher: Patcher): void {
  patcher.onUndo(() => running.clear())
  patcher.wrap(ChildProcess.prototype, 'spawn', (original) => {
    return function (this: ChildProcess & { _handle?: Handle }, ...args: unknown[]) {
      const result = original.apply(this, args)
      running.add(this)
      this.once('close', () => running.delete(this))
      holdUntil(
        this,
        ['close'],
        () => `a child process (${basename(this.spawnfile)})`,
        () => this._handle,
      )
      if (this.connected) this.send = awaitingReply('a child process')(this.send)
      return result
    }
  })
  listen<{ worker: Worker }>(patcher, 'worker_threads', ({ worker }) => {
    holdUntil(
      worker,
      ['exit'],
      () => 'a worker thread',
      () => Reflect.get(worker, ownSymbol(worker, 'kHandle') ?? ''),
    )
  })
  patcher.wrap(Worker.prototype, 'postMessage', awaitingReply('a worker thread'))
}

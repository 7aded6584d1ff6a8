// A worker that is given work through shared memory, as a logger's transport is, sends no reply to wait for.
import { Worker } from 'node:worker_threads'
import { listen, type Key, type Patcher, type Realm } from '@snowglobe/core'
import { clockForTimers, isBetweenTests } from '../current.ts'
import { Wakefulness } from './wakefulness.ts'

const OWN_WORKERS: Key<Wakefulness[]> = 'workers of the test'

/** Notes the workers that a test starts. One from before it would make every test that logs wait. */
export function watchOwnWorkers(patcher: Patcher): void {
  const watches = new WeakMap<Worker, Wakefulness>()
  patcher.wrap(Worker.prototype, 'unref', (original) => {
    return function (this: Worker) {
      watches.get(this)?.letGo()
      return original.call(this)
    }
  })
  listen<{ worker: Worker }>(patcher, 'worker_threads', ({ worker }) => {
    const clock = clockForTimers()
    if (!clock || isBetweenTests(clock)) return
    const watch = new Wakefulness(worker)
    watches.set(worker, watch)
    clock.world.owners.ensure(OWN_WORKERS, () => []).push(watch)
    clock.workload.add(watch)
  })
}

/** Holds time for the test's own workers when it wakes a thread. */
export function watchWakeUps(patcher: Patcher, realm: Realm): void {
  patcher.wrap(realm.Atomics ?? {}, 'notify', (original) => (...args: unknown[]) => {
    for (const watch of clockForTimers()?.world.owners.get(OWN_WORKERS) ?? []) watch.wake()
    return original(...args)
  })
}

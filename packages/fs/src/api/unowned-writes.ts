import { currentWorld, liveWorlds, type Key } from '@snowglobe/core'
import { isCalledByTooling } from './tooling.ts'

const WARNED: Key<boolean> = 'warned of writes'
const CHANGES = /^((write|append|copy)File|mkdir|mkdtemp|rename|(sym|un)?link|rm|rmdir|truncate|cp)$/

/** Warns, once, when shared code changes the real disk at a time when a single test would have taken the change. */
export function noteRealCall(name: string, path: unknown, entry: Function): void {
  if (liveWorlds().length < 2 || !CHANGES.test(name)) return
  const world = currentWorld()
  if (!world?.outsideTests || world.owners.get(WARNED) || isCalledByTooling(entry)) return
  world.owners.set(WARNED, true)
  world.warn(
    `${name}(${String(path)}) changed the real disk while tests overlapped, since it belongs to none of them.\n` +
      'If it was done for a test, start that work in the test, or do not run the tests concurrently.',
  )
}

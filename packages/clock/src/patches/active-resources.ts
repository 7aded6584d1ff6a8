import type { Patcher, Realm } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'

/** `process.getActiveResourcesInfo()` lists the ref'd virtual timers, and not the real ones that drive them. */
export function patchActiveResources(patcher: Patcher, { process }: Realm): void {
  if (!process) return
  patcher.wrap(process, 'getActiveResourcesInfo', (original) => () => {
    const resources = original.call(process) as string[]
    const driver = clockForTimers()?.driver
    if (!driver) return resources
    for (const own of driver.ownResources()) if (resources.includes(own)) resources.splice(resources.indexOf(own), 1)
    // One that was set outside tests has a real timer too, which Node has listed.
    const timers = driver.queue.unsorted().filter(({ task }) => task.hasRef() && !task.isHidden)
    return resources.concat(timers.map(() => 'Timeout'))
  })
}

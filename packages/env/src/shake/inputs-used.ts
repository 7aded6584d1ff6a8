// Which inputs a suite reads, where the fakes have no need to know it.
import { captureSite, currentWorld, type PatchSet, type World } from '@snowglobe/core'
import { isForTheUser, isNoTooling } from './lines.ts'

const MOST_LOOKS = 2000
const IN_LOCAL_TIME = /^[gs]et(?!UTC|Time$)|^to(Date|Time|Locale\w*)?String$/

/** Marks a world that turns an instant into local time, or back. The clock does so for `new Date()`. */
export const watchedZone: PatchSet = {
  name: 'shake zone',
  patchRealm(patcher, { Date, Intl }) {
    const watch = (owner: object, key: string): void =>
      patcher.wrap(owner, key, (original) => {
        return function (this: unknown, ...args: unknown[]) {
          noteZone()
          return original.apply(this, args)
        }
      })
    for (const key of Object.getOwnPropertyNames(Date.prototype))
      if (IN_LOCAL_TIME.test(key)) watch(Date.prototype, key)
    watch(Date, 'parse')
    const formats = Intl.DateTimeFormat.prototype
    for (const key of ['formatToParts', 'formatRange', 'resolvedOptions']) watch(formats, key)
    patcher.wrapGetter(formats, 'format', (original) => {
      return function (this: unknown) {
        noteZone()
        return original.call(this)
      }
    })
  },
}

function noteZone(): void {
  const world = currentWorld()
  if (world) world.used.zone = true
}

/** Adds to `used` the inputs that code outside tests reads from now on, unless it is the runner's. */
export function watchInputsOutside(world: World, used: Set<string>): void {
  // A library draws ids and reads the date for itself as it loads, but what it keeps of a place shows in its results.
  const counts = { random: isForTheUser, date: isForTheUser, zone: isNoTooling, locale: isNoTooling }
  for (const [input, isRead] of Object.entries(counts)) {
    let looks = 0
    const set = (): void => {
      if (!used.has(input) && ++looks <= MOST_LOOKS && isRead(captureSite(12))) used.add(input)
    }
    Object.defineProperty(world.used, input, { set })
  }
}

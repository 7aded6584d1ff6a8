import { checkKeys, installAlone, type Fake, type FakeInstance, type Restorable } from '@snowglobe/core'
import type { ClockControls } from './controls.ts'
import { clockFake } from './fake.ts'
import { parseInstant, type Instant } from './instant.ts'
import type { ClockOptions, ClockSettings } from './options.ts'
import { createWaiting, type Waiting } from './waiting/index.ts'

export type { VirtualClock } from './clock.ts'
export type { ClockControls, PendingTimer } from './controls.ts'
export { CLOCK } from './current.ts'
export { clockFake } from './fake.ts'
export { parseInstant, type Instant } from './instant.ts'
export { isInKernel } from './libraries/interceptors.ts'
export { DEFAULT_NOW, type ClockMode, type ClockOptions, type ClockSettings } from './options.ts'
export { catchUncaught } from './uncaught.ts'
export type { EventSource } from './waiting/goals.ts'
export { createWaiting, type StableOptions, type Waiting } from './waiting/index.ts'
export type { WaitOptions } from './waiting/wait.ts'

const clockWithWaiting: Fake<ClockSettings, FakeInstance<ClockSettings, ClockControls & Waiting>> = {
  ...clockFake,
  parse(options) {
    checkKeys('clock', options, ['now', 'mode', 'timerLimit'])
    const { now, ...rest } = options
    return { ...clockFake.parse(rest), now: now === undefined ? undefined : parseInstant('now', now) }
  },
  create(world, supplies) {
    const clock = clockFake.create(world, supplies)
    Object.assign(
      clock.controls,
      createWaiting(() => clock),
    )
    return clock as unknown as FakeInstance<ClockSettings, ClockControls & Waiting>
  },
}

/** Installs a virtual clock, and no other fake, until `restore()`. */
export function installClock(options: ClockOptions & { now?: Instant } = {}): ClockControls & Waiting & Restorable {
  return installAlone(clockWithWaiting, options)
}

import { performance } from 'node:perf_hooks'
import type { Fake } from '@snowglobe/core'
import { VirtualClock } from './clock.ts'
import { parseClockOptions, type ClockSettings } from './options.ts'
import { patchDate, patchIntlNow, patchTemporal } from './patches/date.ts'
import { patchDateHeader } from './patches/date-header.ts'
import { patchAbortSignal, patchSocketTimeouts } from './patches/internal-timers.ts'
import { patchPerformance, patchProcessClocks, patchUserTiming } from './patches/monotonic.ts'
import { patchTimerPromises } from './patches/timer-promises.ts'
import { patchAnimationFrames, patchTimers } from './patches/timers.ts'
import { reviveUndiciTicks } from './patches/undici-tick.ts'
import { watchChildren } from './work/children.ts'
import { watchDatagrams } from './work/datagrams.ts'
import { watchHappyDom } from './work/happy-dom.ts'
import { watchSockets } from './work/sockets.ts'
import { watchThreadPool, watchWebAssembly } from './work/thread-pool.ts'

/** The clock, as a fake for a world. */
export const clockFake: Fake<ClockSettings, VirtualClock> = {
  name: 'clock',
  parse: parseClockOptions,
  create: (world) => new VirtualClock(world),

  patchNode(patcher) {
    // It saves `node:timers` as it loads. Loaded later, its servers' housekeeping would run on the test's clock.
    process.getBuiltinModule('node:http')
    patchTimers(patcher)
    patchTimerPromises(patcher)
    patchSocketTimeouts(patcher)
    patchDateHeader(patcher)
    reviveUndiciTicks(patcher)
    patchPerformance(patcher)
    patchUserTiming(patcher)
    watchThreadPool(patcher)
    watchChildren(patcher)
    watchSockets(patcher)
    watchDatagrams(patcher)
  },

  patchRealm(patcher, realm) {
    patchTimers(patcher, realm)
    patchAnimationFrames(patcher, realm)
    patchAbortSignal(patcher, realm)
    patchDate(patcher, realm)
    patchIntlNow(patcher, realm)
    patchTemporal(patcher, realm)
    patchProcessClocks(patcher, realm)
    if (realm.performance && realm.performance !== performance) patchPerformance(patcher, realm.performance)
    watchWebAssembly(patcher, realm)
    watchHappyDom(patcher, realm)
  },
}

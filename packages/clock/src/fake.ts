import { performance } from 'node:perf_hooks'
import { whenLoaded, type Fake } from '@snowglobe/core'
import { VirtualClock } from './clock.ts'
import { watchHappyDom } from './libraries/happy-dom.ts'
import { reviveUndiciTicks } from './libraries/undici.ts'
import { watchVitestPolls } from './libraries/vitest.ts'
import { parseClockOptions, type ClockSettings } from './options.ts'
import { patchAbortSignal } from './patches/abort-signal.ts'
import { patchActiveResources } from './patches/active-resources.ts'
import { patchDate, patchIntlNow, patchTemporal } from './patches/date.ts'
import { patchDateHeader } from './patches/date-header.ts'
import { patchRateLimiters } from './patches/rate-limiters.ts'
import { patchRequestTimeouts } from './patches/request-timeouts.ts'
import { patchSocketTimeouts } from './patches/socket-timeouts.ts'
import { patchPerformance, patchProcessClocks, patchUserTiming } from './patches/monotonic.ts'
import { patchTimerPromises } from './patches/timer-promises.ts'
import { patchAnimationFrames, patchTimers } from './patches/timers.ts'
import { watchChildren } from './work/children.ts'
import { watchDatagrams } from './work/datagrams.ts'
import { watchEnginePromises } from './work/native-promises.ts'
import { watchOwnWorkers, watchWakeUps } from './work/shared-memory.ts'
import { watchSockets } from './work/sockets.ts'
import { watchThreadPool } from './work/thread-pool.ts'

/** The clock, as a fake for a world. */
export const clockFake: Fake<ClockSettings, VirtualClock> = {
  name: 'clock',
  parse: parseClockOptions,
  create: (world) => new VirtualClock(world),

  patchNode(patcher) {
    patchTimers(patcher)
    patchTimerPromises(patcher)
    patchSocketTimeouts(patcher)
    patchRequestTimeouts(patcher)
    patchRateLimiters(patcher)
    whenLoaded(patcher, 'http', () => patchDateHeader(patcher))
    reviveUndiciTicks(patcher)
    patchPerformance(patcher)
    patchUserTiming(patcher)
    watchThreadPool(patcher)
    watchChildren(patcher)
    watchOwnWorkers(patcher)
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
    patchActiveResources(patcher, realm)
    watchVitestPolls(patcher, realm)
    if (realm.performance && realm.performance !== performance) patchPerformance(patcher, realm.performance)
    watchEnginePromises(patcher, realm)
    watchHappyDom(patcher, realm)
    watchWakeUps(patcher, realm)
  },
}

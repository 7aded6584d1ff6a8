import type { World } from '@snowglobe/core'
import { Driver } from './driver.ts'
import type { Time } from './time.ts'
import { Origins } from './timer-sites.ts'
import { IdleDetector } from './work/idle.ts'
import type { Workload } from './work/workload.ts'
import { Yields } from './yields.ts'

/** All that a clock needs only once it has a timer or a wait. Most tests have neither. */
export interface Clockwork {
  readonly driver: Driver
  readonly idle: IdleDetector
  readonly yields: Yields
  readonly origins: Origins
}

export function createClockwork(world: World, time: Time, workload: Workload): Clockwork {
  const idle = new IdleDetector(world, workload)
  const driver = new Driver(world, time, idle)
  return { driver, idle, yields: new Yields(world, driver), origins: new Origins() }
}

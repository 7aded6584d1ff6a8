import { real, type RealWork, type World } from '@snowglobe/core'
import { CLOCK } from '../current.ts'
import { activityAheadInQueues, workAheadInQueues } from './queues.ts'
import { commonWorkload, PATIENCE_MS, type Workload } from './workload.ts'

// One turn lets queued immediates run, and a second lets the kernel deliver what they sent.
const QUIET_TURNS = 2
// A loop of immediates that waits for a timer would otherwise never see it fire.
const PATIENCE_TURNS = 100_000

/** Tells, turn by turn of the event loop, whether anything but a timer can run. */
export class IdleDetector {
  readonly #world: World
  readonly #workload: Workload
  #activity = -1
  #quietTurns = 0
  #busyTurns = 0
  #busySince: number | undefined
  #onlyOpenEnded = false

  constructor(world: World, workload: Workload) {
    this.#world = world
    this.#workload = workload
  }

  inFlight(): RealWork[] {
    const found = commonWorkload.inFlight(this.#workload.inFlight())
    const clock = this.#world.active.get(CLOCK)
    if (clock) workAheadInQueues(clock, found)
    return this.#world.work.size > 0 ? [...this.#world.work, ...found] : found
  }

  /** Asks for one more turn at least. If the code that ran meanwhile started anything, that turn shows it. */
  disturb(): void {
    this.#quietTurns = Math.min(this.#quietTurns, QUIET_TURNS - 1)
  }

  reset(): void {
    this.#busyTurns = 0
    this.#busySince = undefined
  }

  /** Call once a turn. `working` means that nothing is worth another turn until real work ends. */
  sample(): 'idle' | 'stirring' | 'working' {
    const work = this.inFlight()
    const others = commonWorkload.activity + activityAheadInQueues(this.#workload)
    const activity = this.#world.activity + this.#workload.activity + others
    const stirred = activity !== this.#activity
    this.#activity = activity
    this.#onlyOpenEnded = !stirred && work.every(({ openEnded }) => openEnded)
    if (stirred || work.length > 0) {
      this.#quietTurns = 0
      this.#busyTurns++
      this.#busySince ??= real.monotonic()
      return stirred ? 'stirring' : 'working'
    }
    if (++this.#quietTurns < QUIET_TURNS) return 'stirring'
    this.reset()
    return 'idle'
  }

  /** Whether the work may never end, so that timers have to fire after their real duration. */
  mustPace(): boolean {
    if (this.#busySince === undefined) return false
    if (this.#busyTurns > PATIENCE_TURNS || real.monotonic() - this.#busySince > PATIENCE_MS) return true
    return this.#onlyOpenEnded && this.#quietTurns === 0
  }
}

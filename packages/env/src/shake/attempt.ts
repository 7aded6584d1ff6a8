import { describeSite, framesOf, installPatches, messageOf, real, type World } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'
import type { Outcome, RunObserver } from '../test-run.ts'
import { linger, timersLeftBy } from './aftermath.ts'
import type { Beyond } from './beyond.ts'
import { DISK, VariedWorld } from './disturbance.ts'
import { cutHangShort, outlasting } from './hangs.ts'
import type { History } from './history.ts'
import type { Log } from './log.ts'
import { totalOf, type Leaves, type Plan, type SeenEvent, type TestKey, type Variation } from './protocol.ts'
import { isMissingSnapshot } from './snapshots.ts'
import { Connections } from './sockets.ts'
import { pauseAtStart, type Strays } from './strays.ts'
import { delayRealDisk } from './thread-pool.ts'

/** What the attempts of one process share. */
export interface Surroundings {
  readonly plan: Plan
  /** A replay line has none. */
  readonly log: Log | undefined
  readonly beyond: Beyond
  readonly strays: Strays
  readonly usedOutside: Set<string>
  hasSeenImmediates: boolean
}

/** Which attempt it is. */
interface Turn {
  key: TestKey
  index: number
  history: History
  planned: Variation
  pins: Record<string, string>
}

function eventsOf({ timeline }: World): SeenEvent[] {
  const events = timeline.events().filter((event) => event.kind !== 'timer' || framesOf(event.site).length > 0)
  return events.map(({ kind, text, at, site }) => ({ kind, text, at, where: describeSite(site) }))
}

/** Varies one attempt at a test, and logs how it went. */
export class VariedAttempt implements RunObserver {
  readonly variation: Variation
  readonly refusal: Error | undefined
  readonly #around: Surroundings
  readonly #turn: Turn
  readonly #kind: 'delays' | 'timing' | undefined
  readonly #isSpared: boolean
  readonly #isSurvey: boolean
  readonly #varied: VariedWorld
  readonly #began = real.monotonic()
  #sandbox!: Sandbox
  #stopWatching: (() => void) | undefined
  #straysAmong: ReturnType<Strays['watch']> | undefined
  #leaves: Leaves = { timer: false, timersDue: [], socket: false }

  constructor(around: Surroundings, turn: Turn) {
    const [{ log, plan, hasSeenImmediates }, { key, index, history, planned }] = [around, turn]
    this.#around = around
    this.#turn = turn
    this.#kind = (['delays', 'timing'] as const).find((name) => planned[name])
    this.#isSpared = log !== undefined && history.spares(this.#kind)
    this.#isSurvey = index === 0 && log !== undefined && !plan.isBrief
    this.variation = this.#isSpared ? {} : planned
    this.refusal = history.isSpoiled ? new Error('An earlier attempt has left the test unable to pass.') : undefined
    const circumstances = { file: key[0], isSurvey: this.#isSurvey, followsImmediates: hasSeenImmediates }
    this.#varied = new VariedWorld(this.variation, circumstances)
  }

  opened(sandbox: Sandbox): void {
    const [{ clock, world }, { log, plan, strays }, { timing, delays }] = [sandbox, this.#around, this.variation]
    this.#varied.attach((this.#sandbox = sandbox))
    if (clock?.world.lastsForFile && timing && !this.#straysAmong) {
      pauseAtStart(clock, this.#varied.timing.ledger)
      this.#straysAmong = strays.watch(clock, this.#turn.key)
    }
    this.#stopWatching?.()
    const usual = this.#turn.index > 0 ? this.#turn.history.usual : this.#kind && outlasting(plan.patience)
    if (usual && log) this.#stopWatching = cutHangShort(sandbox, usual, () => this.#addedTime())
    if (!world.active.get(DISK) && (log || delays))
      installPatches([{ name: 'shake real disk', patchNode: delayRealDisk }])
  }

  ending(): Promise<void> | undefined {
    this.#stopWatching?.()
    if (this.#isSurvey)
      this.#leaves = { ...timersLeftBy(this.#sandbox), socket: Connections.of(this.#varied).isAnyOpen }
    return this.variation.linger ? linger(this.#sandbox, this.variation.linger) : undefined
  }

  finished(world: World, { errors, skipped = false, command }: Outcome): void {
    const duration = real.monotonic() - this.#began
    const [{ log, beyond, usedOutside }, { key, index, history, pins }] = [this.#around, this.#turn]
    const [{ delays, timing }, connections] = [this.#varied, Connections.of(this.#varied)]
    const [isSpared, isSurvey] = [this.#isSpared, this.#isSurvey]
    const hasFailed = errors.length > 0
    this.#stopWatching?.()
    if (hasFailed) connections.letGo()
    if (!log) return
    this.#around.hasSeenImmediates ||= timing.races.hasImmediates
    history.note({ index, kind: this.#kind, isSpared, hasFailed, took: { real: duration, virtual: world.elapsed() } })
    const isTelling = isSurvey || hasFailed
    const events = isTelling ? eventsOf(world) : []
    log.write({
      type: 'end',
      key,
      index,
      error: hasFailed && (!isSpared || history.isSpoiled) ? messageOf(errors[0]).slice(0, 2000) : undefined,
      lacksSnapshot: hasFailed && errors.every(isMissingSnapshot),
      skipped: skipped || isSpared,
      duration,
      used: Object.keys(world.used),
      usedOutside: [...usedOutside],
      beyond: isTelling ? [...new Set([...beyond.describe(), ...connections.describeRemote()])] : [],
      leaves: this.#leaves,
      pins,
      clock: this.#sandbox.clock?.driver.mode ?? 'off',
      delays: delays.applied,
      timing: timing.ledger.applied,
      timers: isTelling ? timing.timers : [],
      readings: isTelling ? timing.readings : [],
      closeCalls: isSurvey ? timing.races.closeCalls : {},
      shortestTimer: timing.races.shortestTimer,
      events,
      strays: this.#straysAmong?.(events) ?? [],
      commands: isSurvey ? { alone: command(false), file: command(true) } : undefined,
    })
  }

  #addedTime(): number {
    const { delays, timing } = this.#varied
    return (this.variation.linger ?? 0) + totalOf(delays.applied) + totalOf(timing.ledger.applied)
  }
}

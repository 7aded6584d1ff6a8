import fs from 'node:fs'
import { join } from 'node:path'
import { isMainThread, threadId } from 'node:worker_threads'
import { clockFake } from '@snowglobe/clock'
import { describeSite, framesOf, installPatches, messageOf, real, unfaked, type World } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'
import type { Outcome, RunObserver, TestIdentity } from '../test-run.ts'
import { linger, timersLeftBy } from './aftermath.ts'
import { Beyond } from './beyond.ts'
import { delayChildren } from './children.ts'
import { delayDatagrams } from './datagrams.ts'
import { DISK, VariedWorld } from './disturbance.ts'
import { cutHangShort, outlasting } from './hangs.ts'
import { History } from './history.ts'
import { watchedImmediates } from './immediates.ts'
import { watchedZone, watchInputsOutside } from './inputs-used.ts'
import { watchListening } from './listening.ts'
import { Placements, type Placement } from './placement.ts'
import {
  FOLDER_VARIABLE,
  idOf,
  PLAN_FILE,
  totalOf,
  type Amounts,
  type Listening,
  type LogLine,
  type Plan,
  type TestKey,
  type Variation,
} from './protocol.ts'
import { readVariation, varyingVariables } from './replay-variables.ts'
import { isMissingSnapshot } from './snapshots.ts'
import { Connections, delaySockets } from './sockets.ts'
import { pauseAtStart, Strays } from './strays.ts'
import { delayRealDisk, delayThreadPool } from './thread-pool.ts'
import { delayWorkers } from './workers.ts'

export type { Placement }

const MOST_ADDRESSES = 10

function keyOf({ file, names, occurrence }: TestIdentity): TestKey {
  return occurrence ? [file, names.join(' > '), occurrence] : [file, names.join(' > ')]
}

/** The part of `snowglobe shake`, and of its replay lines, that runs in a test process. */
export class Probe {
  readonly #folder = process.env[FOLDER_VARIABLE]
  readonly plan: Plan = this.#folder ? (JSON.parse(fs.readFileSync(join(this.#folder, PLAN_FILE), 'utf8')) as Plan) : {}
  readonly #placements = new Placements(this.plan)
  readonly #fromVariables = readVariation()
  readonly #varyingVariables = varyingVariables()
  readonly #givenZone = process.env.TZ
  readonly #histories = new Map<string, History>()
  readonly #paths = new Map<string, string>()
  readonly #usedOutside = new Set<string>()
  readonly #beyond = new Beyond()
  readonly #strays = new Strays()
  #hasSeenImmediates = false
  /** The fixed addresses that have been logged since a setup or an attempt began or ended. */
  readonly #addresses = new Set<string>()

  /** Whether retries, and tests that are expected to fail, stay as they are written. */
  get keepsTests(): boolean {
    return this.#placements.until !== undefined && !this.#folder
  }

  /** How often a test runs that the plan has no variations for. */
  get repeats(): number {
    return this.#placements.repeats
  }

  /** `identity` has its file relative to the project, and `path` is absolute. */
  place(identity: TestIdentity, path: string): Placement {
    this.#paths.set(identity.file, path)
    return this.#placements.of(keyOf(identity))
  }

  /** Is called as a setup begins. Notes which inputs the user's code reads outside tests: only a fresh process can vary those. */
  watchOutside(world: World, path: string | undefined): void {
    if (this.#folder || this.#fromVariables.delays) {
      const delayers = [delaySockets, delayDatagrams, delayThreadPool, delayChildren, delayWorkers]
      const delays = (this.#fromVariables.delays ?? {}) as Amounts
      delayers.push((patcher) => watchListening(patcher, delays, (listening) => this.#noteListening(listening)))
      installPatches([{ name: 'shake delays', patchNode: (patcher) => delayers.forEach((delay) => delay(patcher)) }])
    }
    // A suite with its clock off would otherwise save the real timers as it loads.
    if (this.#folder || this.#fromVariables.timing) installPatches([clockFake, watchedImmediates])
    if (!this.#folder) return
    installPatches([{ name: 'shake beyond', patchNode: (patcher) => this.#beyond.watch(patcher) }, watchedZone])
    this.#log({ type: 'setup', path })
    this.#usedOutside.clear()
    watchInputsOutside(world, this.#usedOutside)
  }

  /** The next attempt at a test: how its world varies, and who is to watch it. A replay's variables join `pins`. */
  begin(identity: TestIdentity, pins: Record<string, string>): { variation: Variation; observer: RunObserver } {
    const key = keyOf(identity)
    const history = this.#histories.get(idOf(key)) ?? new History()
    this.#histories.set(idOf(key), history)
    const index = history.attempts++
    const planned = this.#variationOf(key, index)
    const kind = (['delays', 'timing'] as const).find((name) => planned[name])
    const isSpared = this.#folder !== undefined && history.spares(kind)
    const variation = isSpared ? {} : planned
    const isSurvey = index === 0 && this.#folder !== undefined && !this.plan.isBrief
    const varied = new VariedWorld(variation, {
      file: identity.file,
      isSurvey,
      followsImmediates: this.#hasSeenImmediates,
    })
    const sharesWorld = identity.scope === 'file'
    const path = this.#paths.get(identity.file) ?? identity.file
    const place = index === 0 ? { path, pins, givenZone: this.#givenZone, isMainThread, sharesWorld } : undefined
    if (!this.#folder) Object.assign(pins, this.#varyingVariables)
    this.#beyond.prune()
    this.#log({ type: 'start', key, index, place })
    const began = real.monotonic()
    let sandbox: Sandbox
    let stopWatching: (() => void) | undefined
    let leaves = { timer: false, stray: false, socket: false }
    let straysAmong: ReturnType<Strays['watch']> | undefined

    const opened = (it: Sandbox): void => {
      varied.attach((sandbox = it))
      if (it.clock?.world.lastsForFile && variation.timing && !straysAmong) {
        pauseAtStart(it.clock, varied.timing.ledger)
        straysAmong = this.#strays.watch(it.clock, key)
      }
      stopWatching?.()
      const added = (): number =>
        (variation.linger ?? 0) + totalOf(varied.delays.applied) + totalOf(varied.timing.ledger.applied)
      const usual = index > 0 ? history.usual : kind && outlasting(this.plan.patience)
      if (usual && this.#folder) stopWatching = cutHangShort(it, usual, added)
      if (!it.world.active.get(DISK) && (this.#folder || variation.delays))
        installPatches([{ name: 'shake real disk', patchNode: delayRealDisk }])
    }
    const ending = (): Promise<void> | undefined => {
      stopWatching?.()
      if (isSurvey) leaves = { ...timersLeftBy(sandbox), socket: Connections.of(varied).isAnyOpen }
      return variation.linger ? linger(sandbox, variation.linger) : undefined
    }
    const finished = (world: World, { errors, skipped = false, command }: Outcome): void => {
      const duration = real.monotonic() - began
      stopWatching?.()
      const hasFailed = errors.length > 0
      if (hasFailed) Connections.of(varied).letGo()
      if (!this.#folder) return
      this.#hasSeenImmediates ||= varied.timing.races.hasImmediates
      history.note({ index, kind, isSpared, hasFailed, took: { real: duration, virtual: world.elapsed() } })
      const isTelling = isSurvey || hasFailed
      const events = isTelling
        ? world.timeline.events().filter((event) => event.kind !== 'timer' || framesOf(event.site).length > 0)
        : []
      const seen = events.map(({ kind, text, at, site }) => ({ kind, text, at, where: describeSite(site) }))
      this.#log({
        type: 'end',
        key,
        index,
        error: hasFailed && (!isSpared || history.isSpoiled) ? messageOf(errors[0]).slice(0, 2000) : undefined,
        lacksSnapshot: hasFailed && errors.every(isMissingSnapshot),
        skipped: skipped || isSpared,
        duration,
        used: Object.keys(world.used),
        usedOutside: [...this.#usedOutside],
        beyond: isTelling ? [...new Set([...this.#beyond.describe(), ...Connections.of(varied).describeRemote()])] : [],
        leaves,
        pins,
        clock: sandbox.clock?.driver.mode ?? 'off',
        delays: varied.delays.applied,
        timing: varied.timing.ledger.applied,
        timers: isTelling ? varied.timing.timers : [],
        readings: isTelling ? varied.timing.readings : [],
        closeCalls: isSurvey ? varied.timing.races.closeCalls : {},
        shortestTimer: varied.timing.races.shortestTimer,
        events: seen,
        strays: straysAmong?.(seen) ?? [],
        commands: isSurvey ? { alone: command(false), file: command(true) } : undefined,
      })
    }
    const refusal = history.isSpoiled ? new Error('An earlier attempt has left the test unable to pass.') : undefined
    return { variation, observer: { refusal, opened, ending, finished } }
  }

  #variationOf(key: TestKey, index: number): Variation {
    const { until } = this.#placements
    // The tests before the last one of a replay only lead up to it.
    const leadsUp = until !== undefined && idOf(until) !== idOf(key)
    return { ...(!leadsUp && this.#fromVariables), ...this.plan.variations?.[idOf(key)]?.[index] }
  }

  // A library that looks for a free port may try a whole range, again and again.
  #noteListening(listening: Listening): void {
    if (this.#addresses.has(listening.address) || this.#addresses.size >= MOST_ADDRESSES) return
    this.#addresses.add(listening.address)
    this.#log({ type: 'listen', ...listening })
  }

  #log(line: LogLine): void {
    if (line.type !== 'listen') this.#addresses.clear()
    const folder = this.#folder
    if (folder)
      unfaked(() => fs.appendFileSync(join(folder, `${process.pid}-${threadId}.log`), `${JSON.stringify(line)}\n`))
  }
}

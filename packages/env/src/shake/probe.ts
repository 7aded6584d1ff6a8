import fs from 'node:fs'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { clockFake } from '@snowglobe/clock'
import { installPatches, type World } from '@snowglobe/core'
import type { TestIdentity } from '../test-run.ts'
import { VariedAttempt, type Surroundings } from './attempt.ts'
import { Beyond } from './beyond.ts'
import { delayChildren } from './children.ts'
import { delayDatagrams } from './datagrams.ts'
import { History } from './history.ts'
import { watchedImmediates } from './immediates.ts'
import { watchedZone, watchInputsOutside } from './inputs-used.ts'
import { watchListening } from './listening.ts'
import { Log } from './log.ts'
import { Placements, type Placement } from './placement.ts'
import { FOLDER_VARIABLE, idOf, PLAN_FILE, type Amounts, type Plan, type TestKey, type Variation } from './protocol.ts'
import { readVariation, varyingVariables } from './replay-variables.ts'
import { delaySockets } from './sockets.ts'
import { Strays } from './strays.ts'
import { delayThreadPool } from './thread-pool.ts'
import { delayWorkers } from './workers.ts'

export type { Placement }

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
  readonly #around: Surroundings = {
    plan: this.plan,
    log: this.#folder ? new Log(this.#folder) : undefined,
    beyond: new Beyond(),
    strays: new Strays(),
    usedOutside: new Set(),
    hasSeenImmediates: false,
  }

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
    const { log, beyond, usedOutside } = this.#around
    if (log || this.#fromVariables.delays) {
      const delayers = [delaySockets, delayDatagrams, delayThreadPool, delayChildren, delayWorkers]
      const delays = (this.#fromVariables.delays ?? {}) as Amounts
      delayers.push((patcher) => watchListening(patcher, delays, (listening) => log?.noteListening(listening)))
      installPatches([{ name: 'shake delays', patchNode: (patcher) => delayers.forEach((delay) => delay(patcher)) }])
    }
    // A suite with its clock off would otherwise save the real timers as it loads.
    if (log || this.#fromVariables.timing) installPatches([clockFake, watchedImmediates])
    if (!log) return
    installPatches([{ name: 'shake beyond', patchNode: (patcher) => beyond.watch(patcher) }, watchedZone])
    log.write({ type: 'setup', path })
    usedOutside.clear()
    watchInputsOutside(world, usedOutside)
  }

  /** The next attempt at a test. A replay's variables join `pins`. */
  begin(identity: TestIdentity, pins: Record<string, string>): VariedAttempt {
    const [key, { log, beyond }] = [keyOf(identity), this.#around]
    const history = this.#histories.get(idOf(key)) ?? new History()
    this.#histories.set(idOf(key), history)
    const index = history.attempts++
    const sharesWorld = identity.scope === 'file'
    const path = this.#paths.get(identity.file) ?? identity.file
    const place = index === 0 ? { path, pins, givenZone: this.#givenZone, isMainThread, sharesWorld } : undefined
    if (!log) Object.assign(pins, this.#varyingVariables)
    beyond.prune()
    log?.write({ type: 'start', key, index, place })
    return new VariedAttempt(this.#around, { key, index, history, pins, planned: this.#variationOf(key, index) })
  }

  #variationOf(key: TestKey, index: number): Variation {
    const { until } = this.#placements
    // The tests before the last one of a replay only lead up to it.
    const leadsUp = until !== undefined && idOf(until) !== idOf(key)
    return { ...(!leadsUp && this.#fromVariables), ...this.plan.variations?.[idOf(key)]?.[index] }
  }
}

import fs from 'node:fs'
import { join } from 'node:path'
import { isMainThread, threadId } from 'node:worker_threads'
import {
  captureSite,
  describeSite,
  framesOf,
  inDependency,
  messageOf,
  shared,
  unfaked,
  type Site,
  type World,
} from '@snowglobe/core'
import type { Outcome, RunObserver, TestIdentity } from '../test-run.ts'
import { Disturbance } from './disturbance.ts'
import { FOLDER_VARIABLE, idOf, PLAN_FILE, type LogLine, type Plan, type TestKey, type Variation } from './protocol.ts'
import { readOrder, readVariation } from './replay-variables.ts'

/** A test's place in a run that shake has arranged. */
export interface Placement {
  /** Lower runs sooner. */
  rank: number
  /** How many times it runs. With 0 it is left out. */
  copies: number
}

const TOOLING = /[\\/]node_modules[\\/](vitest|vite|@vitest|msw|@mswjs|jest[\w-]*|@jest|mocha)[\\/]/
const MOST_LOOKS = 2000

/** A runner reads the date for itself, except when it starts its fake timers there. */
function isForTheUser(site: Site): boolean {
  const frames = framesOf(site)
  const isOwnRead = frames.some((frame) => !inDependency(frame)) && !TOOLING.test(frames[0]!.file)
  return isOwnRead || /\buseFakeTimers\b/.test(site.stack ?? '')
}

function keyOf({ file, names, occurrence }: TestIdentity): TestKey {
  return occurrence ? [file, names.join(' > '), occurrence] : [file, names.join(' > ')]
}

/** The part of `snowglobe shake`, and of its replay lines, that runs in a test process. */
export class Probe {
  readonly #folder = process.env[FOLDER_VARIABLE]
  readonly #plan: Plan = this.#folder
    ? (JSON.parse(fs.readFileSync(join(this.#folder, PLAN_FILE), 'utf8')) as Plan)
    : {}
  readonly #ranks = (this.#plan.order ?? readOrder())?.reduce(
    (ranks, key, rank) => ranks.set(idOf(key), rank),
    new Map<string, number>(),
  )
  readonly #fromVariables = readVariation()
  readonly #attempts = new Map<string, number>()
  readonly #usedOutside = new Set<string>()

  /** The probe, if this process was started by shake or by one of its replay lines. */
  static current(): Probe | undefined {
    return shared('shake probe', () => {
      const isAsked = [FOLDER_VARIABLE, 'SNOWGLOBE_ORDER', 'SNOWGLOBE_LISTING', 'SNOWGLOBE_DELAYS'].some(
        (name) => process.env[name],
      )
      return isAsked ? unfaked(() => new Probe()) : undefined
    })
  }

  /** `identity` has its file relative to the project. */
  place(identity: TestIdentity): Placement {
    const id = idOf(keyOf(identity))
    const rank = this.#ranks ? this.#ranks.get(id) : 0
    return rank === undefined
      ? { rank: Infinity, copies: 0 }
      : { rank, copies: this.#plan.variations?.[id]?.length ?? 1 }
  }

  /** Notes which inputs the user's code reads outside tests. Only a fresh process can vary those. */
  watchOutside(world: World): void {
    if (!this.#folder) return
    this.#log({ type: 'setup' })
    this.#usedOutside.clear()
    let looks = 0
    for (const input of ['random', 'date']) {
      const set = (): void => {
        if (this.#usedOutside.has(input) || ++looks > MOST_LOOKS) return
        if (isForTheUser(captureSite(12))) this.#usedOutside.add(input)
      }
      Object.defineProperty(world.used, input, { set })
    }
  }

  /** The next attempt at a test: how its world varies, and who is to watch it. */
  begin(
    identity: TestIdentity,
    pins: Readonly<Record<string, string>>,
  ): { variation: Variation; observer: RunObserver } {
    const key = keyOf(identity)
    const index = this.#attempts.get(idOf(key)) ?? 0
    this.#attempts.set(idOf(key), index + 1)
    const variation = { ...this.#fromVariables, ...this.#plan.variations?.[idOf(key)]?.[index] }
    const disturbance = new Disturbance(variation)
    this.#log({ type: 'start', key, index })

    const finished = (world: World, { errors, skipped = false, command }: Outcome): void => {
      if (!this.#folder) return
      const isTelling = index === 0 || errors.length > 0
      const events = isTelling
        ? world.timeline.events().filter(({ kind, site }) => kind !== 'timer' || framesOf(site).length > 0)
        : []
      this.#log({
        type: 'end',
        key,
        index,
        error: errors.length > 0 ? messageOf(errors[0]).slice(0, 2000) : undefined,
        skipped,
        used: Object.keys(world.used),
        usedOutside: [...this.#usedOutside],
        delays: disturbance.applied,
        events: events.map(({ kind, text, at, site }) => ({ kind, text, at, where: describeSite(site) })),
        pins,
        command: index === 0 ? command() : undefined,
        isMainThread,
      })
    }
    return { variation, observer: { opened: (sandbox) => disturbance.attach(sandbox), finished } }
  }

  #log(line: LogLine): void {
    const folder = this.#folder
    if (folder)
      unfaked(() => fs.appendFileSync(join(folder, `${process.pid}-${threadId}.log`), `${JSON.stringify(line)}\n`))
  }
}

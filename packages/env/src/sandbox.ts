import { CLOCK, clockFake, type VirtualClock } from '@snowglobe/clock'
import {
  installPatches,
  realSupplies,
  type Fake,
  type FakeInstance,
  type Supplies,
  type World,
  type Key,
} from '@snowglobe/core'
import { fsFake } from '@snowglobe/fs'
import { netFake } from '@snowglobe/net'
import { processFake } from '@snowglobe/process'
import { randomFake, Streams } from '@snowglobe/random'
import { FakeStack } from './custom/stack.ts'
import type { FileScope } from './file-scope.ts'
import { leakFake } from './leaks/fake.ts'
import { judgeLeaks } from './leaks/verdict.ts'
import type { Settings } from './options.ts'
import { planOf, type Plan } from './plan.ts'

const SANDBOX: Key<Sandbox> = 'sandbox'

/** A world with all its fakes wired to one another. It is what stands behind a `TestEnv`. */
export class Sandbox {
  readonly world: World
  onEnd: (() => void) | undefined
  #custom: FakeStack | undefined
  readonly #file: { scope: FileScope; dismiss(): void; pause(): void } | undefined
  /** The last one that it has followed. */
  #plan: Plan
  /** A `now` that no clock has taken yet. */
  #now: Settings['now']
  readonly #streams = new Streams('0')
  readonly supplies: Supplies = {
    now: () => Math.floor(this.clock?.time.epoch() ?? realSupplies.now()),
    delay: (...args) => {
      const { clock } = this
      return (clock?.world.live && !clock.world.outsideTests ? clock : realSupplies).delay(...args)
    },
    random: (label) => () => this.#streams.get(`supply ${label}`).float(),
  }

  /** Follows `plan`. If that throws, nothing stays installed. */
  constructor(world: World, plan: Plan, scope?: FileScope) {
    this.world = world
    this.#plan = plan
    this.#file = scope && { scope, dismiss: scope.admit(world, this.supplies), pause: scope.run() }
    world.owners.set(SANDBOX, this)
    try {
      this.#follow(plan)
    } catch (error) {
      world.end()
      this.#leaveFile()
      throw error
    }
  }

  static of(world: World | undefined): Sandbox | undefined {
    return world?.owners.get(SANDBOX)
  }

  get seed(): string {
    return this.#streams.seed
  }

  get custom(): FakeStack {
    return (this.#custom ??= new FakeStack(this.world))
  }

  get hasCustomFakes(): boolean {
    return this.#custom?.isEmpty === false
  }

  get clock(): VirtualClock | undefined {
    return this.world.active.get(CLOCK)
  }

  /** Applies layers of settings, lowest first. What they do not name keeps its state. */
  apply(layers: readonly Settings[]): void {
    this.#follow(planOf(layers, this.#plan))
  }

  /** Undoes everything, and returns the verdict. */
  end(): unknown[] {
    this.onEnd?.()
    if (this.world.live) this.clock?.drainSync()
    this.#custom?.undoSync()
    if (!this.world.live) return []
    const leftInFile = this.#file?.scope.endTest()
    const { errors, leaks } = this.world.end()
    this.#leaveFile()
    const left = leftInFile ? leaks.concat(leftInFile) : leaks
    if (this.world.outsideTests || left.length === 0) return errors
    return [...errors, ...judgeLeaks(this.world, left, this.#plan.leaks)]
  }

  #follow(plan: Plan): void {
    const { world } = this
    const { seed } = plan
    installPatches(plan.patches)
    // First, since it can refuse, and since a local `now` is read in its zone.
    world.start(processFake, this.supplies).configure(plan.process)
    this.#plan = plan
    if (seed !== undefined) this.#streams.restart(seed)
    this.#now = plan.now ?? this.#now

    for (const { fake, isOn, settings } of plan.steps) {
      // Outside tests the disk is real.
      if (!isOn || (fake === fsFake && world.outsideTests)) {
        world.switchOff(fake.name)
        continue
      }
      const isReseeded = fake === randomFake && (seed !== undefined || !world.started.has(fake.name))
      const instance = this.#start(fake)
      if (isReseeded) instance.configure({ seed: seed ?? this.seed })
      for (let index = 0; index < settings.length; index++) instance.configure(settings[index])
      if (fake !== clockFake) continue
      instance.configure({ now: this.#now })
      this.#now = undefined
    }
    if (!world.outsideTests) world.start(leakFake, this.supplies)
  }

  #start(fake: Fake): FakeInstance {
    const scope = this.#file?.scope
    if (!scope?.holds(fake)) {
      // Most tests never reach these two.
      const canWait = fake === fsFake || fake === netFake
      return canWait ? this.world.startOnUse(fake, this.supplies) : this.world.start(fake, this.supplies)
    }
    const instance = scope.world.start(fake, scope.supplies)
    this.world.active.set(fake.name, instance)
    return instance
  }

  #leaveFile(): void {
    this.#file?.dismiss()
    this.#file?.pause()
  }
}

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
import { judgeLeaks, type LeakPolicy } from './leaks/verdict.ts'
import { SWITCHABLE, topmost, type Settings } from './options.ts'
import { sharedServers } from './shared-servers.ts'

const SANDBOX: Key<Sandbox> = 'sandbox'
/** Most tests never reach these. */
const ON_USE = new Set<Fake>([fsFake, netFake])

/** A world with all its fakes wired to one another. It is what stands behind a `TestEnv`. */
export class Sandbox {
  readonly world: World
  onEnd: (() => void) | undefined
  #custom: FakeStack | undefined
  readonly #file: { scope: FileScope; dismiss(): void; pause(): void } | undefined
  #leaks: LeakPolicy = 'warn'
  /** A `now` that no clock has taken yet. */
  #now: Settings['now']
  readonly #streams = new Streams('0')
  readonly #off = new Set<string>()
  readonly supplies: Supplies = {
    now: () => Math.floor(this.clock?.time.epoch() ?? realSupplies.now()),
    delay: (...args) => {
      const { clock } = this
      return (clock?.world.live && !clock.world.outsideTests ? clock : realSupplies).delay(...args)
    },
    random: (label) => () => this.#streams.get(`supply ${label}`).float(),
  }

  /** Applies `layers`, lowest first. If that throws, nothing stays installed. */
  constructor(world: World, layers: readonly Settings[], scope?: FileScope) {
    this.world = world
    this.#file = scope && { scope, dismiss: scope.admit(world, this.supplies), pause: scope.run() }
    world.owners.set(SANDBOX, this)
    try {
      this.apply(layers)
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
    const { world } = this
    const isOff = (name: string): boolean => {
      const settings = topmost(layers, (layer) => layer.switchable[name])
      return settings === undefined ? this.#off.has(name) : settings === false
    }
    const fakes = SWITCHABLE.filter((fake) => !isOff(fake.name))
    installPatches([processFake, ...fakes, leakFake, sharedServers])

    // First, since it can refuse, and since a local `now` is read in its zone.
    world.start(processFake, this.supplies).configure({
      vars: new Map(layers.flatMap((layer) => [...(layer.process?.vars ?? [])])),
      locale: topmost(layers, (layer) => layer.process?.locale),
      namesZone: layers.some((layer) => layer.process?.namesZone),
      carries: topmost(layers, (layer) => layer.process?.carries),
    })
    const seed = topmost(layers, (layer) => layer.seed)
    if (seed !== undefined) this.#streams.restart(seed)
    this.#leaks = topmost(layers, (layer) => layer.leaks) ?? this.#leaks
    this.#now = topmost(layers, (layer) => layer.now) ?? this.#now

    for (const fake of SWITCHABLE) {
      if (fakes.includes(fake)) this.#off.delete(fake.name)
      else this.#off.add(fake.name)
      // Outside tests the disk is real.
      if (this.#off.has(fake.name) || (fake === fsFake && world.outsideTests)) {
        world.switchOff(fake.name)
        continue
      }
      const isNew = !world.started.has(fake.name)
      const instance = this.#start(fake)
      if (fake === randomFake && (isNew || seed !== undefined)) instance.configure({ seed: seed ?? this.seed })
      for (const { switchable } of layers) if (switchable[fake.name]) instance.configure(switchable[fake.name])
      if (fake !== clockFake) continue
      instance.configure({ now: this.#now })
      this.#now = undefined
    }
    if (!world.outsideTests) world.start(leakFake, this.supplies)
  }

  /** Undoes everything, and returns the verdict. */
  end(): unknown[] {
    this.onEnd?.()
    if (this.world.live) this.clock?.drainSync()
    this.#custom?.undoSync()
    if (!this.world.live) return []
    const leftInFile = this.#file?.scope.endTest() ?? []
    const { errors, leaks } = this.world.end()
    this.#leaveFile()
    return this.world.outsideTests
      ? errors
      : [...errors, ...judgeLeaks(this.world, [...leaks, ...leftInFile], this.#leaks)]
  }

  #start(fake: Fake): FakeInstance {
    const scope = this.#file?.scope
    if (!scope?.holds(fake)) return this.world[ON_USE.has(fake) ? 'startOnUse' : 'start'](fake, this.supplies)
    const instance = scope.world.start(fake, scope.supplies)
    this.world.active.set(fake.name, instance)
    return instance
  }

  #leaveFile(): void {
    this.#file?.dismiss()
    this.#file?.pause()
  }
}

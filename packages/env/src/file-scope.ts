import { CLOCK, clockFake, type ClockMode, type ClockSettings } from '@snowglobe/clock'
import { FileWorld, real, type Fake, type Leak, type Supplies, type World } from '@snowglobe/core'
import { fsFake } from '@snowglobe/fs'
import { judgeLeaks, type LeakPolicy } from './leaks/verdict.ts'
import { topmost, type Settings } from './options.ts'

const LASTING: readonly Fake[] = [clockFake, fsFake]
// A pause is counted in steps, so that one stall of a busy machine does not pass for a long one.
const PAUSE_STEPS = 20
const PAUSE_STEP_MS = 5

/** A layer for a test under `scope: 'file'`. It still says which fakes are on, but does not set the file's up again. */
export function withoutFileSettings(layer: Settings): Settings {
  const { clock, fs } = layer.switchable
  return { ...layer, now: undefined, switchable: { ...layer.switchable, clock: clock && {}, fs: fs && {} } }
}

/** The clock and the disk of a test file under `scope: 'file'`. */
export class FileScope {
  readonly world: FileWorld
  /** Those of the guest that each call is for, since seeds stay with the test. */
  readonly supplies: Supplies
  /** The date at which its clock started. */
  startedAt: number | undefined
  #mode: ClockMode = 'auto'
  #leaks: LeakPolicy = 'warn'
  /** How many tests and hooks are running. */
  #running = 0
  #pause: NodeJS.Timeout | undefined
  readonly #suppliesOf = new WeakMap<World, Supplies>()

  constructor(file: string, outside: Supplies) {
    this.world = new FileWorld(`the tests of ${file}`)
    this.supplies = new Proxy(outside, {
      get: (_, name) => Reflect.get(this.#suppliesOf.get(this.world.guest ?? this.world) ?? outside, name),
    })
  }

  /** Whether that fake is the file's, and not each test's. */
  holds(fake: Fake): boolean {
    return LASTING.includes(fake)
  }

  /** Applies layers of shared settings, lowest first. */
  configure(layers: readonly Settings[]): void {
    for (const fake of LASTING) {
      const topSettings = topmost(layers, (layer) => layer.switchable[fake.name])
      if (topSettings === false) this.world.switchOff(fake.name)
      if (topSettings === false || (topSettings === undefined && this.startedAt !== undefined)) continue
      const instance = this.world.start(fake, this.supplies)
      for (const { switchable } of layers) if (switchable[fake.name]) instance.configure(switchable[fake.name])
      // Before the disk starts, whose files are dated by it.
      if (fake === clockFake) this.#setDate(layers)
    }
    if (this.startedAt !== undefined) this.#setDate(layers)
    this.startedAt ??= Math.floor(this.world.active.get(CLOCK)?.time.epoch() ?? real.now())
    this.#mode =
      topmost(layers, ({ switchable }) => (switchable.clock as ClockSettings | undefined)?.mode) ?? this.#mode
    this.#leaks = topmost(layers, (layer) => layer.leaks) ?? this.#leaks
    this.#resetMode()
  }

  /** Makes a test's world, or the one outside tests, a guest until the returned function is called. */
  admit(world: World, supplies: Supplies): () => void {
    this.#suppliesOf.set(world, supplies)
    const { elapsed } = world
    const began = this.world.elapsed()
    world.elapsed = () => this.world.elapsed() - began
    const dismiss = this.world.admit(world)
    if (!world.outsideTests) return dismiss
    const own = LASTING.map(({ name }) => [name, world.active.get(name)] as const)
    for (const { name } of LASTING) world.active.set(name, this.world.active.get(name))
    return () => {
      for (const [name, instance] of own) world.active.set(name, instance)
      Object.assign(world, { elapsed, host: undefined })
      dismiss()
    }
  }

  /** Lets time move until the returned function is called. An interval must not spin while the runner is idle. */
  run(): () => void {
    if (this.#running++ === 0) this.#resetMode()
    real.clearTimeout(this.#pause)
    return () => {
      if (--this.#running > 0 || !this.world.live) return
      this.#resetMode()
      let steps = 0
      const step = (): void => (++steps < PAUSE_STEPS ? void this.#pause!.refresh() : this.#flowIfAwaited())
      this.#pause = real.setTimeout(step, PAUSE_STEP_MS)
    }
  }

  /** Ends what belongs to a test in the file's fakes, unless another test is still running. */
  endTest(): Leak[] {
    if (this.world.testCount > 1) return []
    this.#resetMode()
    return [...this.world.started.values()].flatMap((fake) => fake.endTest?.() ?? [])
  }

  /** Ends the clock and the disk, and returns the verdict on them. */
  end(): unknown[] {
    real.clearTimeout(this.#pause)
    const { errors, leaks } = this.world.end()
    return [...errors, ...judgeLeaks(this.world, leaks, this.#leaks)]
  }

  #setDate(layers: readonly Settings[]): void {
    this.world.active.get(CLOCK)?.configure({ now: topmost(layers, (layer) => layer.now) })
  }

  // Under node:test, a file's top level may await a timer between two tests.
  #flowIfAwaited(): void {
    const clock = this.world.active.get(CLOCK)
    const isAwaited = clock?.visibleTimers().some(({ task }) => task.isShared && task.hasRef())
    if (this.world.guest && isAwaited) clock!.configure({ mode: 'real' })
  }

  #resetMode(): void {
    const isPaused = this.#running === 0 && this.#mode === 'auto'
    const clock = this.world.active.get(CLOCK)
    if (clock) clock.driver.unattended = this.#running === 0 ? () => this.#pause?.refresh() : undefined
    clock?.configure({ mode: isPaused ? 'manual' : this.#mode })
  }
}

import { relative, sep } from 'node:path'
import { conflict, liveWorlds, repairPatches, World, type FakeInstance } from '@snowglobe/core'
import { deriveSeed } from '@snowglobe/random'
import { DEFAULTS, parseOptions, readVariables, topmost, type Settings, type TestEnvOptions } from './options.ts'
import { Sandbox } from './sandbox.ts'
import { variedLayers } from './shake/disturbance.ts'
import { Probe } from './shake/probe.ts'
import { TestRun, type TestIdentity } from './test-run.ts'

/** What a runner's adapter says about the tests that it is about to load. */
export interface SessionPlace {
  /** The project's folder. Seeds depend on paths relative to it. */
  root: string
  /** The test file, if the runner sets up each file apart. */
  file?: string | undefined
  /** Where `enterFile()` keeps each file's random stream, if that has to outlast this session. */
  streams?: Map<string, FakeInstance>
}

/** A runner's setup: the shared settings, and the world outside tests. */
export class Session {
  readonly #root: string
  readonly #variables = readVariables()
  readonly #probe = Probe.current()
  readonly #shared: Settings[] = []
  readonly #outside: Sandbox
  readonly #streams: Map<string, FakeInstance>
  #file: string | undefined
  #lastPath: [absolute: string, relative: string] | undefined
  /** What every test starts from. */
  #layers: Settings[] = []
  #pins: Record<string, string> = {}

  constructor({ root, file, streams = new Map() }: SessionPlace, options?: TestEnvOptions) {
    this.#root = root
    this.#streams = streams
    this.#file = file && this.#relative(file)
    this.#shared.push(parseOptions(options))
    const world = new World('code outside the tests', { outsideTests: true })
    this.#outside = new Sandbox(world, [DEFAULTS, ...this.#shared, ...this.#overrides()].map(withoutClockMode))
    this.#resolve()
    this.#probe?.watchOutside(world)
  }

  /** The world of imports, `beforeAll` and `afterAll`. */
  get outside(): World {
    return this.#outside.world
  }

  /** Adds shared options, on top of the earlier ones. */
  configure(options?: TestEnvOptions): void {
    const settings = parseOptions(options)
    this.#shared.push(settings)
    const now = topmost([DEFAULTS, ...this.#shared], (layer) => layer.now)
    this.#outside.apply([{ ...settings, now }, ...this.#overrides()].map(withoutClockMode))
    this.#resolve()
  }

  /** Starts or resumes the random stream of a test file, for a runner that loads many before it runs their hooks. */
  enterFile(file: string): void {
    this.#file = this.#relative(file)
    const { started, active } = this.outside
    if (!active.get('random')) return
    const saved = this.#streams.get(file)
    if (saved) {
      started.set('random', saved)
      return active.set('random', saved)
    }
    started.delete('random')
    const options = this.#shared.map(({ switchable: { random } }) => ({ switchable: { random } }))
    this.#outside.apply([...options, this.#fileSeed()])
    this.#streams.set(file, active.get('random')!)
  }

  /** Gives a test its env. The adapter runs the test and its hooks in `run.world`, then calls `run.finish()`. */
  beginTest(identity: TestIdentity): TestRun {
    const unmanaged = liveWorlds().find((world) => !TestRun.of(world))
    if (unmanaged) {
      throw conflict(
        `A test cannot start, because ${unmanaged.label} is still active, and the test would not see its options.\n` +
          'Pass shared options to setupTestEnv(), or call createTestEnv() in the test or in beforeEach.',
      )
    }
    repairPatches()
    const file = this.#relative(identity.file)
    const repeat = identity.occurrence ? [String(identity.occurrence)] : []
    const seedFrom = (root: string): Settings => ({
      seed: () => deriveSeed(root, file, identity.names.join(' > '), ...repeat),
      switchable: {},
    })
    const test = { ...identity, file }
    if (!this.#probe) return new TestRun(test, [...this.#layers, seedFrom(this.#rootSeed())], this.#pins)
    const { variation, observer } = this.#probe.begin(test, this.#pins)
    const layers = [...variedLayers(this.#layers, variation), seedFrom(variation.seed ?? this.#rootSeed())]
    return new TestRun(test, layers, this.#pins, observer)
  }

  /** Returns the verdict on the code outside tests so far, and clears it. */
  takeVerdict(): unknown[] {
    return this.outside.faults.splice(0)
  }

  /** Removes the setup, and returns the verdict on the code outside tests. */
  end(): unknown[] {
    return this.#outside.end()
  }

  #relative(file: string): string {
    if (this.#lastPath?.[0] !== file) this.#lastPath = [file, relative(this.#root, file).replaceAll(sep, '/')]
    return this.#lastPath[1]
  }

  #rootSeed(): string {
    return topmost([DEFAULTS, ...this.#shared, this.#variables], (layer) => layer.seed) as string
  }

  #fileSeed(): Settings {
    return { seed: deriveSeed(this.#rootSeed(), this.#file ?? ''), switchable: {} }
  }

  #overrides(): Settings[] {
    return [this.#variables, this.#fileSeed()]
  }

  #resolve(): void {
    const layers = [DEFAULTS, ...this.#shared, this.#variables]
    // Read once, in the shared zone, so that a test with a zone of its own starts at the same instant.
    const now = topmost(layers, (layer) => layer.now)!()
    this.#pins = {
      SNOWGLOBE_SEED: this.#rootSeed(),
      SNOWGLOBE_NOW: new Date(now).toISOString().replace('.000Z', 'Z'),
      SNOWGLOBE_TZ: topmost(layers, (layer) => layer.process?.vars?.get('TZ'))!,
      SNOWGLOBE_LOCALE: topmost(layers, (layer) => layer.process?.locale)!,
    }
    // Tests inherit the variables from the process, so that what beforeAll has changed stands.
    this.#layers = layers.map((layer) => ({ ...layer, now: () => now, process: { locale: layer.process?.locale } }))
  }
}

// Outside tests the date stands still in every mode, so that module-level values are the same on every run.
function withoutClockMode(layer: Settings): Settings {
  return { ...layer, switchable: { ...layer.switchable, clock: layer.switchable.clock && {} } }
}

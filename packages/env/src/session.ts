import { relative, sep } from 'node:path'
import type { ClockSettings } from '@snowglobe/clock'
import { conflict, liveWorlds, repairPatches, World, type FakeInstance } from '@snowglobe/core'
import { pinZone } from '@snowglobe/process'
import { deriveSeed } from '@snowglobe/random'
import { FileScope, withoutFileSettings } from './file-scope.ts'
import { DEFAULTS, readVariables, topmost, type Settings } from './options.ts'
import { planOf, type Plan } from './plan.ts'
import { formatNow, isRealDate } from './real-date.ts'
import { appendReport, isErrorLike } from './report.ts'
import { Sandbox } from './sandbox.ts'
import type { SetupLayer } from './setup-options.ts'
import { currentProbe } from './current-probe.ts'
import { variedLayers } from './shake/disturbance.ts'
import { TestRun, type TestIdentity } from './test-run.ts'
import { VanishedFiles } from './vanished-files.ts'

/** What a runner's adapter says about the tests that it is about to load. */
export interface SessionPlace {
  /** The project's folder. Seeds depend on paths relative to it. */
  root: string
  /** The test file, if the runner sets up each file apart. If not, the adapter picks the layers that hold. */
  file?: string | undefined
  /** Where `enterFile()` keeps each file's random stream, if that has to outlast this session. */
  streams?: Map<string, FakeInstance>
  /** Where each file's clock and disk are kept, if they have to outlast this session. The adapter then ends them. */
  scopes?: Map<string, FileScope>
}

/** A runner's setup: the shared settings, and the world outside tests. */
export class Session {
  readonly #place: SessionPlace
  readonly #variables = readVariables()
  readonly #probe = currentProbe()
  readonly #shared: SetupLayer[] = []
  readonly #vanished = new VanishedFiles()
  readonly #outside: Sandbox
  readonly #streams: Map<string, FakeInstance>
  readonly #scopes: Map<string, FileScope>
  /** The file whose clock and disk the world outside tests has borrowed. */
  #borrowed: { scope: FileScope; giveBack(): void } | undefined
  #file: string | undefined
  #lastPath: [absolute: string, relative: string] | undefined
  /** What every test starts from. */
  #layers: Settings[] = []
  #plan: Plan | undefined
  #pins: Record<string, string> = {}

  constructor(place: SessionPlace, layers: readonly SetupLayer[]) {
    this.#place = place
    this.#streams = place.streams ?? new Map()
    this.#scopes = place.scopes ?? new Map()
    this.#file = place.file
    this.#shared.push(...this.#holding(layers))
    const world = new World('code outside the tests', { outsideTests: true })
    this.#outside = new Sandbox(world, planOf(this.#forOutside([DEFAULTS, ...this.#shared])))
    this.#resolve()
    this.#probe?.watchOutside(world, place.file)
  }

  /** The world of imports, `beforeAll` and `afterAll`. */
  get outside(): World {
    return this.#outside.world
  }

  /** Whether `scope: 'file'` holds. */
  get hasFileScope(): boolean {
    return this.#shared.findLast(({ scope }) => scope)?.scope === 'file'
  }

  /** Adds shared settings, on top of the earlier ones. */
  configure(given: readonly SetupLayer[]): void {
    const layers = this.#holding(given)
    const scope = this.#borrowed?.scope
    this.#borrow(undefined)
    this.#shared.push(...layers)
    const now = topmost([DEFAULTS, ...this.#shared], (layer) => layer.now)
    this.#outside.apply(this.#forOutside([...layers, { now, switchable: {} }]))
    this.#resolve()
    scope?.configure(this.#variables.now ? layers.map((layer) => ({ ...layer, now: undefined })) : layers)
    this.#borrow(scope)
  }

  /** Starts or resumes the random stream of a test file, for a runner that loads many before it runs their hooks. */
  enterFile(file: string | undefined): void {
    this.#borrow(undefined)
    this.#file = file
    const { started, active } = this.outside
    if (!file || !active.get('random')) return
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

  /**
   * Call it before `beforeAll` or `afterAll` hooks run, and the returned function after them. Under `scope: 'file'`
   * they get the file's clock and disk. Tests may run in between.
   */
  beginHooks(): () => void {
    return this.#openScope()?.run() ?? (() => {})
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
    const scope = this.#openScope()
    const file = this.#relative(identity.file)
    const { names, occurrence, followsAnother } = identity
    const test: TestIdentity = { file, names, occurrence, followsAnother, scope: scope && 'file' }
    const pins = { ...this.#pins }
    const observer = this.#probe?.begin(test, pins)
    const layers = scope ? this.#layers.map(withoutFileSettings) : this.#layers
    const varied = observer ? variedLayers(layers, observer.variation) : layers
    const plan = varied === this.#layers ? (this.#plan ??= planOf(varied)) : planOf(varied)
    const root = observer?.variation.seed ?? this.#pins.SNOWGLOBE_SEED!
    const seed = (): string => deriveSeed(root, file, names.join(' > '), ...(occurrence ? [String(occurrence)] : []))
    return new TestRun(test, { plan: { ...plan, seed }, pins, scope, vanished: this.#vanished, observer })
  }

  /** Adds any advice to what a `beforeAll` or `afterAll` hook threw, and returns the advice. */
  explainHookFailure(error: unknown): string[] {
    const advice = this.#vanished.explain([error])
    if (advice.length > 0 && isErrorLike(error)) appendReport(error, advice.join('\n'))
    return advice
  }

  /** Returns the verdict on the code outside tests so far, and clears it. */
  takeVerdict(): unknown[] {
    return this.outside.faults.splice(0)
  }

  /** Ends the clock and the disk of a file, if it has its own, and returns the verdict on them. */
  endFile(file: string): unknown[] {
    const scope = this.#scopes.get(file)
    this.#scopes.delete(file)
    if (scope === this.#borrowed?.scope) this.#borrow(undefined)
    return scope?.end() ?? []
  }

  /** Removes the setup, and returns the verdict on the code outside tests. */
  end(): unknown[] {
    this.#borrow(undefined)
    return [...(this.#place.file ? this.endFile(this.#place.file) : []), ...this.#outside.end()]
  }

  #holding(layers: readonly SetupLayer[]): SetupLayer[] {
    const { file, root } = this.#place
    return layers.filter(({ holdsFor }) => !file || !holdsFor || holdsFor(file, root))
  }

  #openScope(): FileScope | undefined {
    const file = this.#file
    if (!file || !this.hasFileScope) return undefined
    const known = this.#scopes.get(file)
    const scope = known ?? new FileScope(this.#relative(file), this.#outside.supplies)
    if (!known) {
      this.#scopes.set(file, scope)
      scope.configure(this.#layers)
    }
    this.#borrow(scope)
    return scope
  }

  #borrow(scope: FileScope | undefined): void {
    if (scope === this.#borrowed?.scope) return
    this.#borrowed?.giveBack()
    this.#borrowed = scope && { scope, giveBack: scope.admit(this.outside, this.#outside.supplies) }
  }

  #relative(file: string): string {
    if (this.#lastPath?.[0] !== file) this.#lastPath = [file, relative(this.#place.root, file).replaceAll(sep, '/')]
    return this.#lastPath[1]
  }

  #topmost<T>(pick: (layer: Settings) => T | undefined): T | undefined {
    return topmost([DEFAULTS, ...this.#shared, this.#variables], pick)
  }

  #rootSeed(): string {
    return this.#topmost((layer) => layer.seed) as string
  }

  #fileSeed(): Settings {
    const [root, file] = [this.#rootSeed(), this.#file ? this.#relative(this.#file) : '']
    return { seed: () => deriveSeed(root, file), switchable: {} }
  }

  // Outside tests the date stands still, so that module-level values are the same on every run, unless it is real.
  #forOutside(layers: readonly Settings[]): Settings[] {
    const mode = this.#topmost(({ switchable }) => (switchable.clock as ClockSettings | undefined)?.mode)
    const flows = mode === 'real' && isRealDate(this.#topmost((layer) => layer.now))
    const clock = this.#topmost(({ switchable }) => switchable.clock) !== false && { mode: flows ? 'real' : 'auto' }
    return [...layers, this.#variables, { ...this.#fileSeed(), switchable: { clock } }]
  }

  #resolve(): void {
    const start = this.#topmost((layer) => layer.now)!
    // Read once, in the shared zone, so that a test with a zone of its own starts at the same instant.
    const epoch = start()
    const now = isRealDate(start) ? start : () => epoch
    this.#pins = {
      SNOWGLOBE_SEED: this.#rootSeed(),
      SNOWGLOBE_NOW: isRealDate(start) ? 'real' : formatNow(epoch),
      SNOWGLOBE_TZ: pinZone(this.#topmost((layer) => layer.process?.vars?.get('TZ'))!),
      SNOWGLOBE_LOCALE: this.#topmost((layer) => layer.process?.locale)!,
    }
    this.#plan = undefined
    // Tests inherit the variables from the process, so that what beforeAll has changed stands.
    this.#layers = [DEFAULTS, ...this.#shared, this.#variables].map((layer) => ({
      ...layer,
      now,
      process: { locale: layer.process?.locale },
    }))
  }
}

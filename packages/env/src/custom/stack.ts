import { conflict, formatDuration, real, runIn, SnowglobeError, unsupported, type World } from '@snowglobe/core'
import type { TestEnv } from '../test-env.ts'
import type { CustomFake } from './define.ts'

interface Entry {
  fake: CustomFake
  env: TestEnv
  controls: unknown
}

const LONGEST_REAL_DELAY = 2 ** 31 - 1

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

function withinTimeout(fake: CustomFake, step: string, result: unknown): unknown {
  if (!isThenable(result)) return result
  return new Promise((resolve, reject) => {
    const expire = (): void => {
      const message =
        `The ${step} of the fake '${fake.name}' did not finish in ${formatDuration(fake.timeout)} of real time.\n` +
        'Start what is slow once, in the setup file, or give defineFake() a longer timeout.'
      reject(new SnowglobeError('SNOWGLOBE_WAIT_TIMEOUT', message))
    }
    const timer = real.setTimeout(expire, Math.min(fake.timeout, LONGEST_REAL_DELAY))
    void Promise.resolve(result)
      .then(resolve, reject)
      .finally(() => real.clearTimeout(timer))
  })
}

function cannotWait(fake: CustomFake, step: string, caller: string): SnowglobeError {
  return unsupported(
    `The ${step} of the fake '${fake.name}' is async, and ${caller} cannot wait for it.\n` +
      'List the fake in setupTestEnv({ fakes }) or withTestEnv({ fakes }, fn), and let that end it.',
  )
}

/** The custom fakes of one world. They start in order, and are undone in reverse. */
export class FakeStack {
  readonly #world: World
  readonly #entries: Entry[] = []

  constructor(world: World) {
    this.#world = world
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0
  }

  /** Sets up those of `fakes` that are not yet running. */
  async start(fakes: readonly CustomFake[], env: TestEnv): Promise<void> {
    for (const fake of this.#missing(fakes)) {
      const result = runIn(this.#world, () => fake.setup(env))
      this.#add(fake, env, await withinTimeout(fake, 'setup', result))
    }
  }

  /** Like `start()`, for a caller that cannot wait. */
  startSync(fakes: readonly CustomFake[], env: TestEnv): void {
    for (const fake of this.#missing(fakes)) {
      if (Reflect.get(fake.setup, Symbol.toStringTag) === 'AsyncFunction') {
        throw cannotWait(fake, 'setup', 'createTestEnv()')
      }
      const result = runIn(this.#world, () => fake.setup(env))
      if (isThenable(result)) {
        // It has begun, so it is undone once it is there.
        this.#reportLate(Promise.resolve(result).then((controls) => fake.teardown?.(controls, env)))
        throw cannotWait(fake, 'setup', 'createTestEnv()')
      }
      this.#add(fake, env, result)
    }
  }

  /** Undoes every fake, even if one throws. What they throw joins the world's verdict. */
  async undo(): Promise<void> {
    for (let entry = this.#entries.pop(); entry; entry = this.#entries.pop()) {
      try {
        await withinTimeout(entry.fake, 'teardown', this.#tearDown(entry))
      } catch (error) {
        this.#world.fault(error)
      }
    }
  }

  /** Like `undo()`, for a caller that cannot wait. */
  undoSync(): void {
    for (let entry = this.#entries.pop(); entry; entry = this.#entries.pop()) {
      try {
        const result = this.#tearDown(entry)
        if (!isThenable(result)) continue
        this.#reportLate(result)
        throw cannotWait(entry.fake, 'teardown', 'restore()')
      } catch (error) {
        this.#world.fault(error)
      }
    }
  }

  #missing(fakes: readonly CustomFake[]): CustomFake[] {
    const running = this.#entries.map(({ fake }) => fake)
    const missing = [...new Set(fakes)].filter((fake) => !running.includes(fake))
    const clash = missing.find((fake) => [...running, ...missing].some((it) => it !== fake && it.name === fake.name))
    if (!clash) return missing
    throw conflict(`Two different fakes are named '${clash.name}'. Define it once and import it, or rename one.`)
  }

  #add(fake: CustomFake, env: TestEnv, controls: unknown): void {
    this.#entries.push({ fake, env, controls })
    Object.defineProperty(env, fake.name, { value: controls, enumerable: true, configurable: true })
  }

  #tearDown({ fake, controls, env }: Entry): unknown {
    return runIn(this.#world, () => fake.teardown?.(controls, env))
  }

  #reportLate(work: PromiseLike<unknown>): void {
    work.then(undefined, (error: unknown) => this.#world.fault(error))
  }
}

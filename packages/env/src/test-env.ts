import { createWaiting, type ClockControls, type Waiting } from '@snowglobe/clock'
import { captureSite, checkFunction, runReal, throwAll, unsupported } from '@snowglobe/core'
import type { FakeInstance, Key, Restorable } from '@snowglobe/core'
import type { FsControls } from '@snowglobe/fs'
import type { NetControls } from '@snowglobe/net'
import type { RandomControls } from '@snowglobe/random'
import type { Sandbox } from './sandbox.ts'

/** The controls of one test's world. Reading those of a fake that is off throws `SNOWGLOBE_UNSUPPORTED`. */
export interface TestEnv extends Waiting, Restorable {
  /** The seed in use. `createTestEnv({ seed })` with it draws the same values anywhere. */
  readonly seed: string
  readonly clock: ClockControls
  readonly random: RandomControls
  readonly fs: FsControls
  readonly net: NetControls
  /** Runs `fn`, and all that it starts, with no fakes. The zone and the variables belong to the process, and stay. */
  real<T>(fn: () => T): T
}

function createEnv(sandbox: Sandbox, endsWithTest: boolean): TestEnv {
  const { world } = sandbox

  function controlsOf<Controls>(name: Key<FakeInstance<unknown, Controls>>): Controls {
    const instance = world.active.get(name)
    if (instance) return instance.controls
    throw unsupported(
      `env.${name} is switched off by ${name}: false. Switch it on with createTestEnv({ ${name}: {} }).`,
    )
  }

  function restore(): void {
    if (!world.live) return
    // The caller goes on in this async context, and expects the real thing from here.
    world.keepsStrayWork = false
    throwAll(sandbox.end())
  }

  return {
    get seed() {
      return sandbox.seed
    },
    get clock() {
      return controlsOf<ClockControls>('clock')
    },
    get random() {
      return controlsOf<RandomControls>('random')
    },
    get fs() {
      return controlsOf<FsControls>('fs')
    },
    get net() {
      return controlsOf<NetControls>('net')
    },
    ...createWaiting(() => (world.live ? sandbox.clock : undefined)),
    real(fn) {
      const result = runReal(checkFunction('argument of real()', fn))
      if (typeof (result as Partial<Promise<unknown>> | undefined)?.then !== 'function') return result
      const release = world.hold({ what: 'the function given to env.real()', site: captureSite(), openEnded: true })
      return Promise.resolve(result).finally(release) as typeof result
    },
    restore,
    // Under a runner's setup the env has to last through the afterEach hooks.
    [Symbol.dispose]: endsWithTest ? () => {} : restore,
  }
}

const ENV: Key<TestEnv> = 'env'

/** The one `TestEnv` of a sandbox, made when first asked for. */
export function envOf(sandbox: Sandbox, endsWithTest: boolean): TestEnv {
  return sandbox.world.owners.ensure(ENV, () => createEnv(sandbox, endsWithTest))
}

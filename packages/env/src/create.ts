import {
  captureSite,
  checkFunction,
  conflict,
  contextWorld,
  currentWorld,
  describeSite,
  enter,
  runIn,
  throwAll,
  unsupported,
  World,
  type Site,
} from '@snowglobe/core'
import type { ControlsOf, CustomFake } from './custom/define.ts'
import { guardAgainstForgetting } from './forgotten.ts'
import { DEFAULTS, parseOptions, readVariables, type Settings, type TestEnvOptions } from './options.ts'
import { planOf } from './plan.ts'
import { Sandbox } from './sandbox.ts'
import { envOf, type TestEnv } from './test-env.ts'
import { TestRun } from './test-run.ts'

/** Under a runner's setup, applies `settings` to the calling test's env. */
function configureRunningTest(settings: Settings): Sandbox | undefined {
  const run = TestRun.of(contextWorld()) ?? TestRun.of(currentWorld())
  return run?.configure(settings)
}

function createOwnSandbox(settings: Settings, site: Site): Sandbox {
  const existing = contextWorld()
  if (existing?.live && !existing.outsideTests) {
    throw conflict(
      `A second env cannot be made here: ${existing.label} is still active.\n` +
        'Restore that one first, or give each its own async context with withTestEnv().',
    )
  }
  const plan = planOf([DEFAULTS, readVariables(), settings])
  return new Sandbox(new World(() => `the env made at ${describeSite(site) ?? 'an unknown line'}`), plan)
}

/**
 * Gives the caller a clock, seeded randomness, a memory disk and a closed network.
 *
 * Under a runner's setup it applies `options` to the test's env: what they do not name keeps its state. With no
 * setup it installs a new env until `restore()` or the end of `using`.
 */
export function createTestEnv<const Fakes extends readonly CustomFake[] = []>(
  options?: TestEnvOptions<Fakes>,
): TestEnv & ControlsOf<Fakes> {
  const settings = parseOptions(options)
  const running = configureRunningTest(settings)
  const sandbox = running ?? createOwnSandbox(settings, captureSite())
  const env = envOf(sandbox, running !== undefined) as TestEnv & ControlsOf<Fakes>
  try {
    if (settings.fakes) sandbox.custom.startSync(settings.fakes, env)
  } catch (error) {
    throwAll([error, ...(running ? [] : sandbox.end())])
  }
  if (running) return env
  // Entering reaches the caller's own callers too, and they must not be left on a memory disk.
  sandbox.world.keepsStrayWork = false
  enter(sandbox.world)
  guardAgainstForgetting(sandbox, env.restore)
  return env
}

/**
 * Runs `fn` in an env and an async context of its own, then restores it and throws the verdict, if any. Calls may
 * overlap. Under a runner's setup it uses the test's env, as `createTestEnv()` does.
 */
export async function withTestEnv<T, const Fakes extends readonly CustomFake[] = []>(
  options: TestEnvOptions<Fakes>,
  fn: (env: TestEnv & ControlsOf<Fakes>) => T | Promise<T>,
): Promise<T> {
  checkFunction('second argument of withTestEnv(options, fn)', fn)
  const settings = parseOptions(options)
  const running = configureRunningTest(settings)
  const sandbox = running ?? createOwnSandbox(settings, captureSite())
  const env = envOf(sandbox, running !== undefined) as TestEnv & ControlsOf<Fakes>
  const runBody = async (): Promise<T> => {
    if (settings.fakes) await sandbox.custom.start(settings.fakes, env)
    return fn(env)
  }
  if (running) return runBody()
  const errors: unknown[] = []
  const result = await new Promise<T>((resolve, reject) => {
    sandbox.world.interrupt = reject
    runIn(sandbox.world, runBody).then(resolve, reject)
  }).catch((error: unknown) => void errors.push(error))
  await sandbox.clock?.drain()
  await sandbox.custom.undo()
  await sandbox.world.drain()
  throwAll([...new Set([...errors, ...sandbox.end()])])
  return result as T
}

/** The env of the running test. */
export function currentEnv(): TestEnv {
  const world = currentWorld()
  const sandbox = world?.outsideTests ? undefined : Sandbox.of(world)
  if (sandbox) return envOf(sandbox, TestRun.of(world) !== undefined)
  throw unsupported(
    "There is no env here. Call currentEnv() in a test or its beforeEach and afterEach hooks, under a runner's " +
      'setup or after createTestEnv().',
  )
}

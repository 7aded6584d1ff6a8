import { checkFunction, checkKeys, invalidOption, parseDuration, type Duration } from '@snowglobe/core'
import type { TestEnv } from '../test-env.ts'

/** What `defineFake()` takes. */
export interface FakeDefinition<Name extends string, Controls> {
  /** The property of the env that holds what `setup` returns. */
  name: Name
  /** Runs before a test's `beforeEach` hooks, inside its env. */
  setup(env: TestEnv): Controls | PromiseLike<Controls>
  /** Runs after a test's `afterEach` hooks, pass or fail, while the built-in fakes are still on. */
  teardown?(controls: Controls, env: TestEnv): unknown
  /** The real time that an async `setup` or `teardown` may take. Default: `'10s'`. */
  timeout?: Duration
}

/** A fake of your own, for the `fakes` option. */
export interface CustomFake<Name extends string = string, Controls = unknown> extends Readonly<
  FakeDefinition<Name, Controls>
> {
  readonly timeout: number
}

/** The properties that a list of custom fakes adds to the env. */
export type ControlsOf<Fakes extends readonly CustomFake[]> = {
  readonly [Fake in Fakes[number] as Fake['name']]: Fake extends CustomFake<string, infer Controls> ? Controls : never
}

const BRAND = Symbol.for('snowglobe.fake')
// `then` would make the env a thenable, which no async function could return.
const TAKEN = 'seed clock random fs net settle waitFor waitForEvent waitForStable real restore then'.split(' ')

/** Defines a fake that is set up and undone with each test's env. List it in the `fakes` option. */
export function defineFake<const Name extends string, Controls>(
  definition: FakeDefinition<Name, Controls>,
): CustomFake<Name, Controls> {
  const aliases = { setUp: 'setup', install: 'setup', undo: 'teardown', restore: 'teardown', cleanup: 'teardown' }
  checkKeys('fake', definition as unknown, ['name', 'setup', 'teardown', 'timeout'], aliases)
  const { name, setup, teardown, timeout = '10s' } = definition
  if (typeof name !== 'string' || name === '') throw invalidOption('fake.name', name, "Give a name, such as 'db'.")
  if (TAKEN.includes(name) || name in Object.prototype) {
    throw invalidOption('fake.name', name, 'The env has a use for that property. Choose another name.')
  }
  checkFunction('fake.setup', setup)
  if (teardown !== undefined) checkFunction('fake.teardown', teardown)
  return Object.freeze({ ...definition, timeout: parseDuration('fake.timeout', timeout), [BRAND]: true })
}

/** Checks the `fakes` option. */
export function parseFakes(value: unknown): readonly CustomFake[] {
  const fix = 'Give a list of what defineFake() returns.'
  if (!Array.isArray(value)) throw invalidOption('fakes', value, fix)
  for (const fake of value) {
    if (!(BRAND in Object(fake))) throw invalidOption('entry of fakes', fake, fix)
    if (value.some((other) => other !== fake && other?.name === fake.name)) {
      throw invalidOption('name in fakes', fake.name, 'Two fakes have it. Rename one.')
    }
  }
  return [...value]
}

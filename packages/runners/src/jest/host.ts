import type { SetupOptions } from '@snowglobe/env/runner'

/** What the environment lends to a test file. Jest runs that in a realm of its own, with its own module loader. */
export interface Host {
  api: typeof import('@snowglobe/env')
  loadMsw(): typeof import('msw')
  setupTestEnv(options?: SetupOptions): void
}

/** The global of the test file's realm that holds the host. */
export const HOST: unique symbol = Symbol.for('snowglobe.jest')

/** The host, from inside the test file's realm. */
export function currentHost(): Host {
  const host = (globalThis as { [HOST]?: Host })[HOST]
  if (host) return host
  // Not core's error class: loading core here would give this realm a second, separate state.
  const message =
    "snowglobe/jest/setup needs Snowglobe's environment.\n" +
    "Set testEnvironment to 'snowglobe/jest' or 'snowglobe/jest/jsdom'. For a file with a @jest-environment comment, set runtime to 'snowglobe/jest/runtime'."
  throw Object.assign(new Error(message), { name: 'SnowglobeError', code: 'SNOWGLOBE_UNSUPPORTED' })
}

import type { AllowRule } from './allow-rules.ts'
import type { NetFault } from './faults.ts'
import { parseHandlers, type Handler } from './handlers.ts'
import type { Network } from './network.ts'
import { parseAllow } from './options.ts'
import type { LoggedRequest } from './request-log.ts'

/** `env.net`. */
export interface NetControls {
  /** Adds msw handlers for this test, ahead of the earlier ones. */
  use(...handlers: Handler[]): void
  /** Lets this test reach more hosts. */
  allow(...rules: AllowRule[]): void
  /** The HTTP and WebSocket requests so far, oldest first, but for those to this process's own servers. */
  readonly requests: readonly LoggedRequest[]
  /** Makes matching requests and connections fail with a system error. */
  fail(fault?: NetFault): void
  /** Returns what has been refused so far, and takes it out of the verdict. */
  takeUnmocked(): LoggedRequest[]
}

/** What the user sees of a network. */
export function createControls(network: Network): NetControls {
  return {
    use: (...handlers) => network.configure({ handlers: parseHandlers('handler for use()', handlers) }),
    allow: (...rules) => network.configure({ allow: parseAllow('rule for allow()', rules) }),
    get requests() {
      return network.log.entries
    },
    fail: (fault = {}) => network.fail(fault),
    takeUnmocked: () => network.refusals.take(),
  }
}

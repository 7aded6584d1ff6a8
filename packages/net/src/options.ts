import { checkKeys, parseLatency, type Latency, type LatencyRange } from '@snowglobe/core'
import { parseAllowRule, type AllowRule, type TargetTest } from './allow-rules.ts'
import { Fault, type NetFault } from './faults.ts'
import { parseHandlers, type Handler } from './handlers.ts'
import { parseHarOptions, type HarOptions, type HarSettings } from './har/options.ts'

/** The `net` option. */
export interface NetOptions {
  /** msw handlers. They go before any that were added earlier. */
  handlers?: readonly Handler[]
  /** What may be reached for real, beside the servers of this process. */
  allow?: AllowRule | readonly AllowRule[]
  /** What fails in every test, as `env.net.fail()` takes it. */
  fail?: NetFault | readonly NetFault[]
  /** How long each mocked request takes, on the env's clock. Default: no time. */
  latency?: Latency
  /** Records requests to a HAR file, or answers them from one. */
  har?: HarOptions
}

/** Checked {@link NetOptions}. */
export interface NetSettings {
  handlers?: Handler[] | undefined
  allow?: TargetTest[] | undefined
  fail?: NetFault[] | undefined
  latency?: LatencyRange | undefined
  har?: HarSettings | undefined
}

export function parseAllow(name: string, rules: unknown): TargetTest[] {
  return [rules].flat(2).map((rule) => parseAllowRule(name, rule))
}

export function parseNetOptions(options: unknown = {}): NetSettings {
  checkKeys('net', options, ['handlers', 'allow', 'fail', 'latency', 'har'], { delay: 'latency', passthrough: 'allow' })
  const { handlers, allow, fail, latency, har } = options
  return {
    handlers: handlers === undefined ? undefined : parseHandlers('net.handlers', handlers),
    allow: allow === undefined ? undefined : parseAllow('net.allow', allow),
    fail: fail === undefined ? undefined : ([fail].flat() as NetFault[]).map((given) => new Fault(given).given),
    latency: latency === undefined ? undefined : parseLatency('net.latency', latency),
    har: har === undefined ? undefined : parseHarOptions(har),
  }
}

import { clockFake, DEFAULT_NOW, type ClockOptions, type ClockSettings, type Instant } from '@snowglobe/clock'
import { checkChoice, checkKeys, invalidOption, isRecord, type Fake } from '@snowglobe/core'
import { fsFake, type FsOptions } from '@snowglobe/fs'
import { netFake, type NetOptions } from '@snowglobe/net'
import { defaultZone, parseLocale, parseZoneVariable, processFake } from '@snowglobe/process'
import type { ProcessOptions, ProcessSettings } from '@snowglobe/process'
import { parseSeed, randomFake, type LazySeed, type RandomOptions, type Seed } from '@snowglobe/random'
import { parseFakes, type CustomFake } from './custom/define.ts'
import type { LeakPolicy } from './leaks/verdict.ts'
import { parseNow } from './real-date.ts'

/** The options of `createTestEnv()`, `withTestEnv()` and `setupTestEnv()`. */
export interface TestEnvOptions<Fakes extends readonly CustomFake[] = readonly CustomFake[]> extends ProcessOptions {
  /** In a test, the seed itself. In a shared setup, the root that each test's seed is derived from. Default: `0`. */
  seed?: Seed
  /** Where the clock starts, or `'real'` for the real date. Default: `'2025-01-15T12:00:00Z'`. */
  now?: Instant
  /** Virtual time, or `false` for the real clock. */
  clock?: ClockOptions | boolean
  /** Seeded randomness, or `false` for none. */
  random?: RandomOptions | boolean
  /** The memory disk, or `false` for the real one. */
  fs?: FsOptions | boolean
  /** The closed network, or `false` for the open one. */
  net?: NetOptions | boolean
  /** What to do about things that a test leaves behind. Default: `'warn'`. */
  leaks?: LeakPolicy
  /** Fakes of your own, made with `defineFake()`. They add to those of the shared setup. Default: `[]`. */
  fakes?: Fakes
}

/** The fakes that an option can switch off, in the order in which they start. */
export const SWITCHABLE: readonly Fake[] = [clockFake, randomFake, fsFake, netFake]

/** Checked options. `undefined` leaves a thing as it is. */
export interface Settings {
  seed?: LazySeed | undefined
  now?: ClockSettings['now']
  process?: ProcessSettings
  leaks?: LeakPolicy | undefined
  fakes?: readonly CustomFake[] | undefined
  /** By fake: its settings, or `false` for off. */
  switchable: Readonly<Record<string, unknown>>
}

/** The names of the options. */
export const NAMES: readonly string[] = [
  'seed',
  'now',
  'timezone',
  'locale',
  'vars',
  'clock',
  'random',
  'fs',
  'net',
  'leaks',
  'fakes',
]
/** Our names for those that other tools use. */
export const ALIASES: Readonly<Record<string, string>> = {
  tz: 'timezone',
  date: 'now',
  time: 'now',
  env: 'vars',
  timers: 'clock',
  network: 'net',
  handlers: 'net.handlers',
  allow: 'net.allow',
  files: 'fs.files',
  mode: 'clock.mode',
}

function parseSwitchable(fake: Fake, value: unknown): unknown {
  if (value === undefined || value === false) return value
  if (value !== true && !isRecord(value)) {
    const example = fake === clockFake ? ", such as { mode: 'manual' }" : ''
    throw invalidOption(fake.name, value, `Give an object of options${example}, or false to switch this fake off.`)
  }
  return fake.parse(value === true ? {} : value)
}

/** Checks every option, and changes nothing. */
export function parseOptions(options: unknown = {}): Settings {
  for (const name of isRecord(options) ? ['scope', 'overrides'] : []) {
    const value: unknown = Reflect.get(options as object, name)
    if (value !== undefined) throw invalidOption(name, value, 'It is for whole files. Give it to setupTestEnv().')
  }
  checkKeys('', options, NAMES, ALIASES)
  const { seed, now, timezone, locale, vars, leaks } = options
  if (now !== undefined && options.clock === false) {
    throw invalidOption('now', now, "It needs the clock. For real timers from that date, use clock: { mode: 'real' }.")
  }
  return {
    seed: seed === undefined ? undefined : parseSeed('seed', seed),
    now: now === undefined ? undefined : parseNow('now', now),
    process: processFake.parse({ timezone, locale, vars }),
    leaks: leaks === undefined ? undefined : checkChoice('leaks', leaks, ['warn', 'fail', 'ignore']),
    fakes: options.fakes === undefined ? undefined : parseFakes(options.fakes),
    switchable: Object.fromEntries(SWITCHABLE.map((fake) => [fake.name, parseSwitchable(fake, options[fake.name])])),
  }
}

/** The lowest layer of settings. */
export const DEFAULTS: Settings = {
  ...parseOptions({ seed: 0, now: Date.parse(DEFAULT_NOW) }),
  process: { vars: new Map([['TZ', defaultZone()]]), locale: 'en-US' },
}

/** The settings that `SNOWGLOBE_*` variables give. An empty variable counts as unset. */
export function readVariables(): Settings {
  function read<T>(name: string, parse: (name: string, value: string) => T): T | undefined {
    const value = process.env[name]?.trim()
    return value ? parse(name, value) : undefined
  }
  const zone = read('SNOWGLOBE_TZ', parseZoneVariable)
  return {
    ...parseOptions({ seed: read('SNOWGLOBE_SEED', parseSeed) }),
    process: {
      vars: new Map(zone ? [['TZ', zone]] : []),
      namesZone: zone !== undefined,
      locale: read('SNOWGLOBE_LOCALE', parseLocale),
    },
    now: read('SNOWGLOBE_NOW', parseNow),
  }
}

/** The value from the last layer that gives one. */
export function topmost<T>(layers: readonly Settings[], pick: (layer: Settings) => T | undefined): T | undefined {
  for (let index = layers.length - 1; index >= 0; index--) {
    const value = pick(layers[index]!)
    if (value !== undefined) return value
  }
  return undefined
}

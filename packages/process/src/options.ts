import { checkKeys, invalidOption, isRecord } from '@snowglobe/core'
import { spellingOf } from './variables.ts'
import { parseTimezone } from './zone/names.ts'

/** The options that describe the process. */
export interface ProcessOptions {
  /** An IANA name, in any letter case. Default: the zone that the project sets, or else `'UTC'`. */
  timezone?: string
  /** The default for `Intl`, `toLocale*` and `localeCompare`, as `de-DE` or `de_DE.UTF-8`. Default: `'en-US'`. */
  locale?: string
  /** Set in `process.env`. `undefined` unsets. */
  vars?: Readonly<Record<string, string | number | boolean | undefined>>
}

/** Checked {@link ProcessOptions}. The zone is the variable `TZ`. */
export interface ProcessSettings {
  locale?: string | undefined
  vars?: ReadonlyMap<string, string | undefined>
  /** Whether the user has named the zone, which is otherwise the default. */
  namesZone?: boolean
  /** Under shake: whether what the test itself changes stays for later tests, as with no env. */
  carries?: boolean | undefined
}

/** Checks a locale, and gives its BCP 47 tag. `name` labels the error. */
export function parseLocale(name: string, value: unknown): string {
  const tag =
    typeof value === 'string'
      ? value
          .trim()
          .replace(/[.@].*/, '')
          .replaceAll('_', '-')
      : ''
  if (tag === 'en-US' || tag === 'C' || tag === 'POSIX') return 'en-US'
  try {
    const [supported] = Intl.DateTimeFormat.supportedLocalesOf(tag)
    if (supported) return supported
  } catch {
    // Reported below.
  }
  throw invalidOption(name, value, "Use a language tag that this Node knows, such as 'de-DE' or 'ja'.")
}

function parseVars(vars: unknown): Map<string, string | undefined> {
  if (!isRecord(vars)) throw invalidOption('vars', vars, "Give an object, such as { API_URL: 'https://api.test' }.")
  const parsed = new Map<string, string | undefined>()
  for (const [key, value] of Object.entries(vars)) {
    if (!/^[^=\0]+$/.test(key)) throw invalidOption('name in vars', key, "A name is not empty, and has no '=' or NUL.")
    if (!['string', 'number', 'boolean', 'undefined'].includes(typeof value) || String(value).includes('\0')) {
      throw invalidOption(`vars.${key}`, value, 'Use text with no NUL, a number, a boolean, or undefined to unset it.')
    }
    parsed.set(spellingOf(key), value === undefined ? undefined : String(value))
  }
  return parsed
}

export function parseProcessOptions(options: unknown = {}): ProcessSettings {
  checkKeys('', options, ['timezone', 'locale', 'vars'])
  const vars = parseVars(options.vars === undefined ? {} : options.vars)
  if (vars.has('TZ')) vars.set('TZ', parseTimezone('vars.TZ', vars.get('TZ')))
  if (options.timezone !== undefined) {
    const zone = parseTimezone('timezone', options.timezone)
    if ((vars.get('TZ') ?? zone) !== zone) {
      throw invalidOption('vars.TZ', vars.get('TZ'), `It contradicts timezone: '${zone}'. Give only timezone.`)
    }
    vars.set('TZ', zone)
  }
  const locale = options.locale === undefined ? undefined : parseLocale('locale', options.locale)
  return { vars, locale, namesZone: vars.has('TZ') }
}

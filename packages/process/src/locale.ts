import { currentWorld, unfaked, whenRead, type AnyFunction, type Patcher, type Realm } from '@snowglobe/core'
import { PROCESS } from './current.ts'
import { readVariable } from './variables.ts'

const supported = new Map<string, boolean>()
const zoneNames = new Map<string, Intl.DateTimeFormat>()
let hostLocale: string | undefined

function currentLocale(): string | undefined {
  const world = currentWorld()
  const locale = world?.active.get(PROCESS)?.locale
  if (world && locale) world.used.locale = true
  return locale
}

/** The `locales` argument, with the env's locale wherever the host's would have been used. */
function withDefault(locales: unknown): unknown {
  if (typeof locales === 'string') {
    // A plain string keeps V8 on its fast, cached path.
    if (!supported.has(locales)) supported.set(locales, Intl.Collator.supportedLocalesOf(locales).length > 0)
    if (supported.get(locales)) return locales
  }
  const locale = currentLocale()
  if (!locale || locales === undefined) return locale ?? locales
  return [...Intl.getCanonicalLocales(locales as string[]), locale]
}

function localeAt(position: number): (original: AnyFunction) => AnyFunction {
  return (original) =>
    function (this: unknown, ...args: unknown[]) {
      args[position] = withDefault(args[position])
      return original.apply(this, args)
    }
}

function patchIntl(patcher: Patcher, intl: Record<string, AnyFunction>): void {
  for (const name of Object.getOwnPropertyNames(intl)) {
    if (!('supportedLocalesOf' in Object(intl[name]))) continue
    const { prototype } = intl[name]!
    patcher.wrap(intl, name, (original) => {
      function Localized(this: unknown, locales: unknown, ...rest: unknown[]): unknown {
        const args = [withDefault(locales), ...rest]
        return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args)
      }
      Localized.prototype = prototype
      return Localized
    })
    patcher.define(prototype, 'constructor', { value: intl[name] })
  }
}

// `String(date)` ends in the zone's name, in the host's language.
function translatingZoneName(original: AnyFunction): AnyFunction {
  return function (this: Date) {
    const text: string = original.call(this)
    const locale = currentLocale()
    if (!locale || !text.endsWith(')')) return text
    return unfaked(() => {
      hostLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale
      if (locale === hostLocale) return text
      const key = `${locale} ${readVariable('TZ')}`
      if (!zoneNames.has(key)) zoneNames.set(key, new Intl.DateTimeFormat(locale, { timeZoneName: 'long' }))
      const name = zoneNames
        .get(key)!
        .formatToParts(this)
        .find((part) => part.type === 'timeZoneName')
      return `${text.slice(0, text.indexOf('('))}(${name?.value})`
    })
  }
}

function patchNavigator(patcher: Patcher, navigator: object | undefined): void {
  if (!navigator) return
  for (const name of ['language', 'languages']) {
    patcher.wrapGetter(Object.getPrototypeOf(navigator), name, (original) => {
      return function (this: unknown) {
        const locale = currentLocale()
        if (!locale) return original.call(this)
        return name === 'language' ? locale : Object.freeze([locale])
      }
    })
  }
}

/** Makes the env's locale the default of one realm. */
export function patchLocale(patcher: Patcher, realm: Realm): void {
  patchIntl(patcher, realm.Intl as unknown as Record<string, AnyFunction>)
  const { Temporal = {} } = realm as unknown as { Temporal?: Record<string, AnyFunction> }
  const temporalTypes = Object.getOwnPropertyNames(Temporal).flatMap((name) =>
    Temporal[name]?.prototype ? Temporal[name] : [],
  )
  for (const { prototype } of [realm.Date, realm.Number, realm.BigInt, ...temporalTypes]) {
    patcher.wrap(prototype, 'toLocaleString', localeAt(0))
  }
  for (const name of ['toLocaleDateString', 'toLocaleTimeString']) patcher.wrap(realm.Date.prototype, name, localeAt(0))
  for (const name of ['toString', 'toTimeString']) patcher.wrap(realm.Date.prototype, name, translatingZoneName)
  for (const name of ['toLocaleLowerCase', 'toLocaleUpperCase']) patcher.wrap(realm.String.prototype, name, localeAt(0))
  patcher.wrap(realm.String.prototype, 'localeCompare', localeAt(1))
  whenRead<object | undefined>(patcher, [realm, 'navigator'], 'navigator', (navigator) =>
    patchNavigator(patcher, navigator),
  )
}

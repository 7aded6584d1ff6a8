import { currentWorld, type AnyFunction, type Patcher, type Realm } from '@snowglobe/core'
import { clockForReadings } from '../current.ts'

/** Patches `Date`. The replacement shares the real prototype, so `instanceof` and subclasses hold both ways. */
export function patchDate(patcher: Patcher, realm: Realm): void {
  const { prototype } = realm.Date
  patcher.wrap(realm, 'Date', (original) => {
    const RealDate = original as unknown as DateConstructor
    const realNow = RealDate.now
    const now = (): number => clockForReadings()?.time.readDate() ?? realNow()
    function FakeDate(...args: unknown[]): Date | string {
      if (!new.target) return new RealDate(now()).toString()
      const target = new.target === FakeDate ? RealDate : new.target
      const isLocal = args.length > 1 || (typeof args[0] === 'string' && !args[0].endsWith('Z'))
      const world = isLocal ? currentWorld() : undefined
      if (world) world.used.zone = true
      return Reflect.construct(RealDate, args.length === 0 ? [now()] : args, target)
    }
    FakeDate.prototype = prototype
    return Object.defineProperty(FakeDate, 'now', { value: now, writable: true, configurable: true })
  })
  // date-fns and others copy a date with `new date.constructor()`, and compare constructors.
  patcher.define(prototype, 'constructor', { value: realm.Date })
}

/** `Intl.DateTimeFormat` reads the system's time when it is given no date. */
export function patchIntlNow(patcher: Patcher, realm: Realm): void {
  const { prototype } = realm.Intl.DateTimeFormat
  const orNow = (date: unknown): unknown => (date === undefined ? clockForReadings()?.time.readDate() : date)
  const formats = new WeakMap<AnyFunction, AnyFunction>()
  patcher.wrapGetter(prototype, 'format', (original) => {
    return function (this: unknown) {
      const format: AnyFunction = original.call(this)
      if (!formats.has(format)) formats.set(format, (date) => format(orNow(date)))
      return formats.get(format)
    }
  })
  patcher.wrap(prototype, 'formatToParts', (original) => {
    return function (this: unknown, date: unknown) {
      return original.call(this, orNow(date))
    }
  })
}

interface TemporalApi {
  Now: { timeZoneId(): string }
  Instant: { fromEpochMilliseconds(ms: number): { toZonedDateTimeISO(zone: unknown): Record<string, AnyFunction> } }
}

/** Patches `Temporal.Now`, where there is one. */
export function patchTemporal(patcher: Patcher, realm: Realm): void {
  const { Temporal } = realm as unknown as { Temporal?: TemporalApi }
  if (!Temporal) return
  const conversions = {
    instant: 'toInstant',
    zonedDateTimeISO: undefined,
    plainDateTimeISO: 'toPlainDateTime',
    plainDateISO: 'toPlainDate',
    plainTimeISO: 'toPlainTime',
  }
  for (const [name, conversion] of Object.entries(conversions)) {
    patcher.wrap(Temporal.Now, name, (original) => (zone: unknown) => {
      const clock = clockForReadings()
      if (!clock) return original.call(Temporal.Now, zone)
      const instant = Temporal.Instant.fromEpochMilliseconds(clock.time.readDate())
      const zoned = instant.toZonedDateTimeISO(zone === undefined ? Temporal.Now.timeZoneId() : zone)
      return conversion ? zoned[conversion]!() : zoned
    })
  }
}

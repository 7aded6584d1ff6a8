import type { Realm } from '@snowglobe/core'

/** Whether a global that was defined, not assigned, is as `vi.stubGlobal()` makes it. Vitest undoes those itself. */
export function isStubOfVitest(realm: Realm, { writable, enumerable, configurable }: PropertyDescriptor): boolean {
  return '__vitest_worker__' in realm && writable === true && enumerable === true && configurable === true
}

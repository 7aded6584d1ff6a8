import type { Realm } from '@snowglobe/core'

/** Whether a realm is jsdom's. */
export function isJsdom(realm: Realm): boolean {
  return 'jsdom' in realm || ('document' in realm && /jsdom/.test(realm.navigator?.userAgent ?? ''))
}

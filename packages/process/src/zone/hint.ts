import { show } from '@snowglobe/core'
import { projectZone, startingZone } from './default.ts'
import { canonicalZone } from './names.ts'

const SAME_AS_UTC = /^:?((Etc\/)?(UTC|UCT|GMT|Zulu|Universal|Greenwich)([+-]?0)?|\/etc\/localtime)$/i

/** Advice for a failing test whose zone nobody chose, if the host asked for another. */
export function describeOverriddenZone(): string[] {
  if (!startingZone || SAME_AS_UTC.test(startingZone) || projectZone() !== undefined) return []
  const name = canonicalZone(startingZone.replace(/^:/, ''))
  const setting = name ? `set timezone: ${show(name)}` : 'set TZ in the package script'
  return [`The test ran in UTC, and not in the host's TZ of ${show(startingZone)}. If it needs that zone, ${setting}.`]
}

import { isRecord } from '@snowglobe/core'
import { printable } from '@snowglobe/env/shake'

/** A string literal. */
export function quoted(text: string, quote = "'"): string {
  return quote + printable(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)) + quote
}

/** Settings, or a part of them, as JavaScript on one line. */
export function sourceOf(value: unknown, quote = "'"): string {
  if (typeof value === 'string') return quoted(value, quote)
  if (Array.isArray(value)) return `[${value.map((item) => sourceOf(item, quote)).join(', ')}]`
  if (!isRecord(value)) return String(value)
  if (value.tmpdir === true) return 'tmpdir()'
  if (typeof value.regExp === 'string') return String(new RegExp(value.regExp))
  const members = Object.entries(value).map(
    ([key, member]) => `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key, quote)}: ${sourceOf(member, quote)}`,
  )
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

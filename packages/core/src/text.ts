import { isUtf8 } from 'node:buffer'

/** The text of a JSON file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Error('It is compressed. Unpack it first')
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes)
  if (!isUtf8(bytes)) throw new Error('It is neither UTF-8 nor UTF-16')
  return new TextDecoder().decode(bytes)
}

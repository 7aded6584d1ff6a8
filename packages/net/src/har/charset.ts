// Browsers save text decoded. A replay sends it in its own charset again, as the server did.
import { isUtf8 } from 'node:buffer'
import { loadPackage, unfaked } from '@snowglobe/core'

const IN_HEADER = /;\s*charset="?([^";\s]+)"?/i
const IN_MARKUP = /(?:<meta\s[^<>]*charset\s*=\s*|<\?xml\s[^<>]*encoding\s*=\s*|^@charset )["']?([\w.:-]+)/i

/** The encoding that a browser reads a label as: `latin1` is `windows-1252`. */
function encodingOf(label = 'utf-8'): string {
  try {
    return new TextDecoder(label).encoding
  } catch {
    return 'utf-8'
  }
}

function iconv(): typeof import('iconv-lite') {
  return loadPackage<typeof import('iconv-lite')>('iconv-lite', import.meta.url)
}

/** The bytes of a text in an encoding, if that has all of its characters. */
function encodeIn(text: string, encoding: string): Buffer | undefined {
  return unfaked(() => {
    if (!iconv().encodingExists(encoding)) return undefined
    // A browser reads the five bytes that windows-1252 leaves out as the characters of the same numbers.
    const parts = encoding === 'windows-1252' ? text.split(/([\x81\x8d\x8f\x90\x9d])/) : [text]
    const encoded = parts.map((part, index) =>
      index % 2 ? Buffer.from(part, 'latin1') : iconv().encode(part, encoding),
    )
    const isWhole = parts.every((part, index) => index % 2 || iconv().decode(encoded[index]!, encoding) === part)
    return isWhole ? Buffer.concat(encoded) : undefined
  })
}

/** A body's text, by the charset of its type. */
export function decodeCharset(bytes: Buffer, contentType: string): string {
  return new TextDecoder(encodingOf(IN_HEADER.exec(contentType)?.[1])).decode(bytes)
}

/** The bytes that a text was decoded from. Where its charset cannot hold it, they are UTF-8, with a `type` that says so. */
export function encodeCharset(text: string, contentType: string): { bytes: Buffer; type?: string } {
  const inHeader = IN_HEADER.exec(contentType)?.[1]
  const inMarkup = /html|xml|css/i.test(contentType) ? IN_MARKUP.exec(text.slice(0, 1024))?.[1] : undefined
  const encoding = encodingOf(inHeader ?? inMarkup)
  const isSameInUtf8 = encoding === 'utf-8' || (!encoding.startsWith('utf-16') && !/[\x80-\uffff]/.test(text))
  const bytes = isSameInUtf8 ? Buffer.from(text) : encodeIn(text, encoding)
  return bytes ? { bytes } : { bytes: Buffer.from(text), type: `${contentType.replace(IN_HEADER, '')}; charset=utf-8` }
}

/** A header's value as Node takes it: a character for each byte, and none that would end the line. */
export function headerBytes(value: string): string {
  const line = value.replace(/[^\t -~\x80-\uffff]/g, ' ')
  if (!/[\u0100-\uffff]/.test(line)) return line
  // Browsers read a header as UTF-8, or as windows-1252. The second shows where it gives UTF-8 back.
  const single = encodeIn(line, 'windows-1252')
  return (single && isUtf8(single) ? single : Buffer.from(line)).toString('latin1')
}

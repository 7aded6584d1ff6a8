// Spells URLs and bodies so that the same request is the same text, and no two others are.
import { isJson, replaceJsonTokens } from '../masking-json.ts'
import { maskBody, maskUrl } from '../masking.ts'

/** What a URL or a body is looked up by: as it is, and with its secrets masked. */
export interface Keys {
  exact: string
  masked: string
}

/** The type of a form's body. */
export const FORM = 'application/x-www-form-urlencoded'

// V8 hashes a very long string by its length alone, and the index would keep a second copy of each body.
const LONGEST_KEY = 1000
const SAFE_DIGITS = 15

/** The SHA-256 of a text or of bytes, in hex. */
export function digestOf(data: string | Buffer): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(data).digest('hex')
}

// Byte by byte, since URLSearchParams turns all that is not UTF-8 into one character.
function respell(component: string): string {
  if (/^[\w.~:-]*$/.test(component)) return component
  return Buffer.from(component.replaceAll('+', ' '))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^\w.~:-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
}

function sortedParameters(parameters: string): string {
  const pairs = parameters.split('&').flatMap((pair) => {
    const [name = '', value = ''] = pair.split(/=(.*)/s)
    return pair ? { name: respell(name), value: respell(value) } : []
  })
  pairs.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
  return pairs.map(({ name, value }) => `${name}=${value}`).join('&')
}

/** The keys of a request's method and URL. The URL comes first, so that sorting puts like requests together. */
export function urlKeys(method: string, href: string): Keys {
  const { origin, pathname, search } = new URL(href)
  const query = sortedParameters(search.slice(1))
  const url = origin + pathname + (query && `?${query}`)
  return { exact: `${url} ${method.toUpperCase()}`, masked: `${maskUrl(url)} ${method.toUpperCase()}` }
}

// A long number goes through as its text, since two large ids would be rounded to one.
function compactJson(json: string): string {
  const boxed = replaceJsonTokens(json, (token) =>
    token.length > SAFE_DIGITS && token[0] !== '"' ? `{"\\u0000":"${token}"}` : token,
  )
  try {
    return JSON.stringify(JSON.parse(boxed))
  } catch {
    // It is nested too deeply to print.
    return json
  }
}

/** The boundary of a multipart body. */
export function boundaryOf(contentType: string): string | undefined {
  return /boundary="?([^";]+)/i.exec(contentType)?.[1]
}

function comparable(text: string, contentType: string): string {
  const boundary = boundaryOf(contentType)
  if (boundary) return text.replaceAll(`--${boundary}`, '--')
  if (isJson(text)) return compactJson(text)
  return contentType.includes(FORM) ? sortedParameters(text) : text
}

/** The keys of a text body. */
export function textKeys(text: string, contentType: string): Keys {
  const keyOf = (body: string): string => (body.length > LONGEST_KEY ? `long ${digestOf(body)}` : `text ${body}`)
  const exact = comparable(text, contentType)
  return { exact: keyOf(exact), masked: keyOf(maskBody(exact, contentType)) }
}

/** What a recording keeps of a binary body. A form's boundary and secrets are left out of it. */
export function binaryDigest(bytes: Buffer, contentType: string): string {
  if (!boundaryOf(contentType)) return digestOf(bytes)
  return digestOf(Buffer.from(maskBody(comparable(bytes.toString('latin1'), contentType), contentType), 'latin1'))
}

/** The keys of a binary body, from its {@link binaryDigest}. */
export function binaryKeys(digest: string): Keys {
  return { exact: `bytes ${digest}`, masked: `bytes ${digest}` }
}

/** The keys of a binary body of which only the size is known, if that. */
export function sizeKeys(size: number | undefined): Keys {
  return { exact: `size ${size}`, masked: 'any size' }
}

/** The keys of a multipart form of which only the fields are known. */
export function fieldKeys(fields: readonly { name: string; value?: string | null; fileName?: string }[]): Keys {
  const pairs = fields.map(({ name, value, fileName }) => [fileName ? `${name};${fileName}` : name, value ?? ''])
  const { exact, masked } = textKeys(String(new URLSearchParams(pairs as [string, string][])), FORM)
  return { exact: `fields ${exact}`, masked: `fields ${masked}` }
}

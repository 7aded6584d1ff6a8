// Turns an entry's response into what goes over the wire. Errors here finish the sentence "The entry …".
import { isUtf8 } from 'node:buffer'
import { messageOf } from '@snowglobe/core'
import type { NetErrorCode } from '../faults.ts'
import type { Reply } from '../http/respond.ts'
import { readAttachment } from './attachments.ts'
import { encodeCharset, headerBytes } from './charset.ts'
import { decompress } from './compression.ts'
import { headerOf, type HarEntry, type HarFile } from './format.ts'

// The stored body is whole and decoded, so these no longer describe it.
const OF_THE_BODY = /^(content-length|content-encoding)$/i
const OF_THE_CONNECTION = /^(transfer-encoding|trailer|connection|keep-alive)$/i
// This leaves out the pseudo-headers of HTTP/2.
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const FAILURES: [reason: RegExp, code: NetErrorCode][] = [
  [/NAME_NOT_RESOLVED|ENOTFOUND|UNKNOWN_HOST/, 'ENOTFOUND'],
  [/REFUSED/, 'ECONNREFUSED'],
  [/TIMED?_?OUT/, 'ETIMEDOUT'],
  [/ADDRESS_UNREACHABLE/, 'EHOSTUNREACH'],
  [/INTERNET_DISCONNECTED|OFFLINE/, 'ENETUNREACH'],
]
const FIREFOX_LIMIT = 2 ** 20

/** Whether an entry has what came over the wire, and not what a browser made of it. */
export function isVerbatim(entry: HarEntry, file: HarFile): boolean {
  return file.isOurs(entry) || entry._order !== undefined
}

/** Whether an entry's request asked if a cached body still holds. */
export function isConditional({ request }: HarEntry): boolean {
  return (headerOf(request, 'if-none-match') ?? headerOf(request, 'if-modified-since')) !== undefined
}

/** Whether an entry has a body that is not empty. */
export function hasContent({ response: { content } }: HarEntry): boolean {
  return Boolean(content?.text || content?._file)
}

/** Polly keeps a compressed body as it came, in a JSON list of chunks: hex up to version 5, and then base64. */
function unpackChunks(list: string, encoding: 'hex' | 'base64', compression: string): Buffer {
  try {
    const chunks = (JSON.parse(list) as string[]).map((chunk) => Buffer.from(chunk, encoding))
    return decompress(Buffer.concat(chunks), compression)
  } catch (error) {
    throw new Error(`has a ${compression} body that cannot be unpacked (${messageOf(error)}). Record it again`)
  }
}

function savedContent(entry: HarEntry, file: HarFile): { bytes: Buffer; type?: string } {
  const { response } = entry
  const content = response.content ?? {}
  const text = content.text ?? ''
  const type = headerOf(response, 'content-type') ?? content.mimeType ?? ''
  if (content._file) {
    const bytes = readAttachment(file.path, content._file)
    // Chromium hands Playwright text that is decoded already.
    return isUtf8(bytes) && !bytes.includes(0) ? encodeCharset(bytes.toString(), type) : { bytes }
  }
  const encoding = content.encoding?.toLowerCase() === 'base64' ? 'base64' : content._isBinary ? 'hex' : undefined
  const compression = headerOf(response, 'content-encoding')
  const mayBeChunks = encoding !== undefined || (entry._order !== undefined && /^\["1f8b[\da-f",]*\]$/.test(text))
  if (mayBeChunks && text.startsWith('[')) return { bytes: unpackChunks(text, encoding ?? 'hex', compression ?? '') }
  return encoding || isVerbatim(entry, file) ? { bytes: Buffer.from(text, encoding) } : encodeCharset(text, type)
}

/** Whether an entry with no content says that there was none. */
function wasEmpty({ response }: HarEntry): boolean {
  const { status } = response
  const content = response.content ?? {}
  // No browser keeps the body of a redirect, and no client that follows it reads one.
  if (status >= 300 && status < 400 && headerOf(response, 'location')) return true
  const length = headerOf(response, 'content-encoding') ? undefined : headerOf(response, 'content-length')
  if (length !== undefined) return Number(length) === 0
  if (content.size! > 0 || response._error || response._failureText) return false
  return content.text === '' || (content.size === 0 && !content.comment)
}

function bodyOf(entry: HarEntry, file: HarFile): { bytes: Buffer; type?: string } {
  if (!hasContent(entry) && !(file.isOurs(entry) && entry.response.content?.text === '') && !wasEmpty(entry))
    throw new Error('has no body. Save the file again with content')
  const body = savedContent(entry, file)
  const size = entry.response.content?.size ?? 0
  if (entry._securityState !== undefined && size > FIREFOX_LIMIT && body.bytes.length < size)
    throw new Error('has only the start of its body. Set devtools.netmonitor.responseBodyLimit to 0, and save it again')
  return body
}

/** A 304 seldom repeats the type of the cached body. Playwright saves its headers, under the status 200. */
function cachedType(entry: HarEntry): string | undefined {
  const { status, content } = entry.response
  const isFromCache = status === 304 || isConditional(entry)
  return isFromCache && !headerOf(entry.response, 'content-type') && content?.mimeType?.includes('/')
    ? content.mimeType
    : undefined
}

/** The answer that an entry holds, or how its request failed. `status` may stand in for the recorded one. */
export function replyOf(entry: HarEntry, file: HarFile, status: number = entry.response.status): Reply | NetErrorCode {
  const { request, response } = entry
  if (status <= 0) {
    return FAILURES.find(([reason]) => reason.test(response._error ?? response._failureText ?? ''))?.[1] ?? 'ECONNRESET'
  }
  const isHead = request.method.toUpperCase() === 'HEAD'
  const body = isHead || [204, 205, 304].includes(status) ? undefined : bodyOf(entry, file)
  const type = body?.type ?? (body && cachedType(entry))
  const isStale = (name: string): boolean =>
    OF_THE_CONNECTION.test(name) || (!isHead && OF_THE_BODY.test(name)) || (!!type && /^content-type$/i.test(name))
  const headers = (response.headers ?? [])
    .filter(({ name }) => HEADER_NAME.test(name) && !isStale(name))
    // Browsers join a repeated header's values with line breaks.
    .flatMap(({ name, value }) => `${value}`.split(/\r?\n/).map((line): [string, string] => [name, headerBytes(line)]))
  if (type) headers.push(['content-type', headerBytes(type)])
  if (body) headers.push(['content-length', String(body.bytes.length)])
  const statusText = status !== response.status ? '' : headerBytes(String(response.statusText ?? ''))
  return { status, statusText, headers, body: body?.bytes ?? null }
}

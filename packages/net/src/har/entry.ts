import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import type { Exchange } from '../http/exchange.ts'
import { maskBody, maskHeader, maskUrl } from '../masking.ts'
import { decompress } from './compression.ts'
import type { HarEntry, HarHeader } from './format.ts'
import { binaryDigest } from './keys.ts'
import { scrubberOf } from './sent-request.ts'

const TEXT_TYPE = /^text\/|json|xml|x-www-form-urlencoded/i

/** A HAR 1.2 entry with readable bodies and no secrets. */
export function entryOf(exchange: Exchange, response: IncomingMessage, wire: Buffer, startedAt: number): HarEntry {
  const { incoming, method, body } = exchange
  const scrub = scrubberOf(exchange)
  const masked = (raw: string[]): HarHeader[] =>
    raw.flatMap((name, index) => (index % 2 === 0 ? { name, value: scrub(maskHeader(name, raw[index + 1]!)) } : []))
  const stored = (bytes: Buffer, mimeType: string) => ({ mimeType, text: scrub(maskBody(bytes.toString(), mimeType)) })
  // Text in another charset has secrets too. Latin-1 keeps each of its bytes.
  const maskBytes = (bytes: Buffer, mimeType: string): Buffer =>
    TEXT_TYPE.test(mimeType) ? Buffer.from(scrub(maskBody(bytes.toString('latin1'), mimeType)), 'latin1') : bytes

  const url = maskUrl(exchange.url.href)
  const decoded = decompress(wire, response.headers['content-encoding'])
  const [sentType, mimeType] = [incoming.headers['content-type'] ?? '', response.headers['content-type'] ?? '']
  const content = isUtf8(decoded)
    ? stored(decoded, mimeType)
    : { mimeType, text: maskBytes(decoded, mimeType).toString('base64'), encoding: 'base64' }
  const postData = isUtf8(body)
    ? stored(body, sentType)
    : { mimeType: sentType, params: [], _sha256: binaryDigest(body, sentType) }
  const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1 }
  const entry = {
    startedDateTime: new Date(startedAt).toISOString(),
    time: 0,
    request: {
      method,
      url,
      ...common,
      headers: masked(incoming.rawHeaders),
      queryString: [...new URL(url).searchParams].map(([name, value]) => ({ name, value })),
      ...(body.length > 0 && { postData }),
      bodySize: body.length,
    },
    response: {
      status: response.statusCode!,
      statusText: response.statusMessage ?? '',
      ...common,
      headers: masked(response.rawHeaders),
      content: { size: decoded.length, ...content },
      redirectURL: scrub(maskUrl(response.headers.location ?? '')),
      bodySize: wire.length,
    },
    cache: {},
    timings: { send: 0, wait: 0, receive: 0 },
  }
  return entry
}

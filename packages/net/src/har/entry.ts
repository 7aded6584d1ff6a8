import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import { unsupported } from '@snowglobe/core'
import type { Exchange } from '../http/exchange.ts'
import { isSecretName, MASK, maskBody, maskHeader, maskUrl } from '../masking.ts'
import type { HarEntry, HarHeader } from './format.ts'

const SHORTEST_ECHO = 8

function headersOf(raw: string[]): HarHeader[] {
  return raw.flatMap((name, index) => (index % 2 === 0 ? { name, value: raw[index + 1]! } : []))
}

function decompress(bytes: Buffer, encodings = ''): Buffer {
  const zlib = process.getBuiltinModule('node:zlib')
  const decoders: Record<string, ((bytes: Buffer) => Buffer) | undefined> = {
    gzip: zlib.gunzipSync,
    'x-gzip': zlib.gunzipSync,
    deflate: (data) => ((data[0]! & 0x0f) === 8 ? zlib.inflateSync(data) : zlib.inflateRawSync(data)),
    br: zlib.brotliDecompressSync,
    zstd: zlib.zstdDecompressSync,
    identity: (data) => data,
  }
  return (bytes.length === 0 ? [] : (encodings.toLowerCase().match(/[\w-]+/g) ?? [])).reduceRight((data, encoding) => {
    if (!decoders[encoding]) throw unsupported(`A response in the ${encoding} encoding cannot be recorded.`)
    return decoders[encoding](data)
  }, bytes)
}

/** The credentials that a request carried, so that they are masked wherever a server echoes them. */
function secretsOf({ incoming, url }: Exchange): string[] {
  const pairs = [...headersOf(incoming.rawHeaders), ...[...url.searchParams].map(([name, value]) => ({ name, value }))]
  return pairs
    .filter(({ name }) => isSecretName(name))
    .flatMap(({ name, value }) =>
      name.toLowerCase() === 'cookie'
        ? value.split(/;\s*/).map((pair) => pair.replace(/^[^=]*=/, ''))
        : value.replace(/^\w+ /, ''),
    )
    .filter((secret) => secret.length >= SHORTEST_ECHO)
}

/** A HAR 1.2 entry with readable bodies and no secrets. */
export function entryOf(exchange: Exchange, response: IncomingMessage, wire: Buffer, startedAt: number): HarEntry {
  const { incoming, method, body } = exchange
  const secrets = secretsOf(exchange)
  const scrub = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text)
  const masked = (raw: string[]): HarHeader[] =>
    headersOf(raw).map(({ name, value }) => ({ name, value: scrub(maskHeader(name, value)) }))
  const stored = (bytes: Buffer, mimeType = '') => ({ mimeType, text: scrub(maskBody(bytes.toString(), mimeType)) })

  const url = maskUrl(exchange.url.href)
  const decoded = decompress(wire, response.headers['content-encoding'])
  const mimeType = response.headers['content-type'] ?? ''
  const content = isUtf8(decoded)
    ? stored(decoded, mimeType)
    : { mimeType, text: decoded.toString('base64'), encoding: 'base64' }
  // HAR has no way to store a request's binary body. Such a request is matched by its method and URL.
  const postData = isUtf8(body)
    ? stored(body, incoming.headers['content-type'])
    : { mimeType: incoming.headers['content-type'] ?? '', params: [] }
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

// The forms under which a recording may hold the request that a test has sent.
import { isUtf8 } from 'node:buffer'
import type { Exchange } from '../http/exchange.ts'
import { isSecretName, wasSecretName, type SecretTest } from '../masking-names.ts'
import { MASK, maskBody, maskParameters, maskUrl } from '../masking.ts'
import { decodeCharset } from './charset.ts'
import type { HarParam } from './format.ts'
import {
  binaryDigest,
  binaryKeys,
  boundaryOf,
  fieldKeys,
  FORM,
  sizeKeys,
  textKeys,
  urlKeys,
  type Keys,
} from './keys.ts'

/** A request as it is, or as a recorder would have masked it. */
export interface Form {
  url: Keys
  /** The readings of its body, the strictest first. Each is worked out on first use, once the body has all arrived. */
  bodies(): (() => Keys)[]
}

type Mask = (text: string, contentType: string) => string

const SHORTEST_ECHO = 8

/** Masks the credentials that a request carried, wherever a text echoes them. */
export function scrubberOf({ incoming, url }: Exchange, isSecret: SecretTest = isSecretName): (text: string) => string {
  const headers = incoming.rawHeaders.flatMap((name, index, raw) =>
    index % 2 ? [] : [[name, raw[index + 1]!] as const],
  )
  const secrets = [...headers, ...url.searchParams]
    .filter(([name]) => isSecret(name))
    .flatMap(([name, value]) =>
      /^cookie$/i.test(name)
        ? value.split(/;\s*/).map((pair) => pair.replace(/^[^=]*=/, ''))
        : value.replace(/^\w+ /, ''),
    )
    .filter((secret) => secret.length >= SHORTEST_ECHO)
  return (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text)
}

function fieldsOf(text: string, boundary: string): HarParam[] {
  const parts = `\r\n${text}`.split(`\r\n--${boundary}`).slice(1, -1)
  return parts.map((part) => {
    const head = part.slice(0, part.indexOf('\r\n\r\n') + 4)
    const [name = '', fileName = ''] = [/ name="([^"]*)"/, / filename="([^"]*)"/].map((field) => field.exec(head)?.[1])
    return { name, fileName, value: part.slice(head.length) }
  })
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined
  return () => (value ??= compute())
}

function readings(exchange: Exchange, mask: Mask): (() => Keys)[] {
  const { headers } = exchange.incoming
  const type = headers['content-type'] ?? ''
  const boundary = boundaryOf(type)
  const text = once(() => mask(exchange.body.toString(), type))
  const list = [() => textKeys(text(), type)]
  if (exchange.body.length === 0) return list.map(once)
  if (boundary) list.push(() => fieldKeys(fieldsOf(text(), boundary)))
  // The entry may lack the type that makes a text a form, or have it where the request does not.
  else if (!type.includes('json')) list.push(() => textKeys(text(), type.includes(FORM) ? '' : FORM))
  if (isUtf8(exchange.body)) return list.map(once)

  const { length } = exchange.body
  // The size of these changes with the client and its secrets, while the request stays the same.
  const sizeMayDiffer = boundary !== undefined || 'content-encoding' in headers
  const sized = (size?: number) => (): Keys => ({ ...sizeKeys(size), ...(!sizeMayDiffer && { masked: 'this size' }) })
  return [
    () => binaryKeys(binaryDigest(exchange.body, type)),
    () => textKeys(mask(decodeCharset(exchange.body, type), type), type),
    ...list,
    sized(length),
    sized(),
  ].map(once)
}

// It took a form's type at its word, even for a body of JSON.
const maskAsFirstRelease: Mask = (text, type) =>
  type.includes(FORM) ? maskParameters(text, wasSecretName) : maskBody(text, type, wasSecretName)

/** A request as it was sent, as we would record it, and as our first release would have. */
export function formsOf(exchange: Exchange): Form[] {
  const { method, url } = exchange
  const formOf = (href: string, mask: Mask): Form => ({
    url: urlKeys(method, href),
    bodies: once(() => readings(exchange, mask)),
  })
  const recorded = (isSecret: SecretTest, mask: Mask): Form =>
    formOf(maskUrl(url.href, isSecret), (text, type) => scrubberOf(exchange, isSecret)(mask(text, type)))
  return [
    formOf(url.href, (text) => text),
    recorded(isSecretName, maskBody),
    recorded(wasSecretName, maskAsFirstRelease),
  ]
}

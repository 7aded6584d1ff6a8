const SECRET_NAME =
  /auth|token|secret|passw|pwd|credential|cookie|session|signature|jwt|(^|[^a-z])(sig|key|sid|otp)$|(api|access|private|subscription).?key/i
// Masking a page's token would make every page one request.
const HARMLESS_NAME =
  /^(co_?)?author(s|_?id|_?name|ity)?$|^www-authenticate$|^access-control-|^token_type$|^((next|prev|previous|start)[_-]?)?(page|pagination|continuation|next|sync)[_-]?token$/i
// Well-known shapes of credentials, which also turn up in paths and under harmless names.
const SECRET_SHAPE =
  /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|\b(?:[sr]k_(?:live|test)_|sk-|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AKIA)[\w-]{12,}|\d{6,}:[\w-]{30,}/g

/** What stands in for a secret. */
export const MASK = 'REDACTED'

/** Whether a header, parameter or field of that name is likely to hold a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !HARMLESS_NAME.test(name)
}

function maskText(text: string): string {
  return text.replace(SECRET_SHAPE, MASK)
}

/** Masks a query string or a form's body, and leaves its spelling alone otherwise. */
function maskParameters(parameters: string): string {
  return maskText(
    parameters.replace(/([^?&=#]+)=[^&#]*/g, (pair, name: string) => (isSecretName(name) ? `${name}=${MASK}` : pair)),
  )
}

/** A URL that is safe to print and to store. */
export function maskUrl(url: string): string {
  const [base = '', query] = url.replace(/^(\w+:\/\/)[^/?#]*@/, `$1${MASK}@`).split(/\?(.*)/s)
  return query === undefined ? maskText(base) : `${maskText(base)}?${maskParameters(query)}`
}

function maskJson(value: unknown, isSecret: boolean): unknown {
  if (typeof value === 'string') return isSecret ? MASK : /^https?:\/\//.test(value) ? maskUrl(value) : maskText(value)
  if (Array.isArray(value)) return value.map((item) => maskJson(item, isSecret))
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, maskJson(item, isSecretName(name))]))
}

// A number goes through as its text, since a large id would be rounded.
function maskKeepingNumbers(json: string): string {
  const boxed = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.e+-]*)/gi, (token, number?: string) =>
    number ? `{"\\u0000":"${number}"}` : token,
  )
  return JSON.stringify(maskJson(JSON.parse(boxed), false)).replace(/\{"\\u0000":"([\d.e+-]+)"\}/gi, '$1')
}

/** Masks a JSON, form or text body. One with no secret in it stays the same to the byte. */
export function maskBody(text: string, contentType: string): string {
  if (contentType.includes('x-www-form-urlencoded')) return maskParameters(text)
  if (contentType.includes('multipart/')) {
    const part = /( name="([^"]*)"\r\n\r\n)[^]*?(?=\r\n--)/g
    return maskText(
      text.replace(part, (whole, head: string, name: string) => (isSecretName(name) ? head + MASK : whole)),
    )
  }
  try {
    const parsed: unknown = JSON.parse(text)
    const isClean = JSON.stringify(maskJson(parsed, false)) === JSON.stringify(parsed)
    return isClean ? text : maskKeepingNumbers(text)
  } catch {
    return maskText(text)
  }
}

export function maskHeader(name: string, value: string): string {
  // A cookie keeps its name and attributes, so that a client which replays it still stores one.
  if (name.toLowerCase() === 'set-cookie') return value.replace(/=[^;]*/, `=${MASK}`)
  return isSecretName(name) ? MASK : maskUrl(value)
}

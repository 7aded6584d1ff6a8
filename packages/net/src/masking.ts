// Every pattern here consumes what it has scanned, even where it masks nothing. That keeps masking linear.
import { isJson, replaceJsonTokens } from './masking-json.ts'
import { isSecretName, type SecretTest } from './masking-names.ts'

// Well-known shapes of credentials, which also turn up in paths and under harmless names.
const JWT = /eyJ[\w-]{8}[\w-]*(\.[\w-]{8}[\w-]*\.[\w-]*)?/g
const TOKEN =
  /\b(?:[sr]k_(?:live|test)_|sk-|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AKIA)[\w-]{12}[\w-]*|(?<!\d)\d{6}\d*:[\w-]{30}[\w-]*/g

/** What stands in for a secret. */
export const MASK = 'REDACTED'

function maskText(text: string): string {
  return text.replace(JWT, (whole, rest?: string) => (rest ? MASK : whole)).replace(TOKEN, MASK)
}

/** Masks a query string or a form's body, and leaves its spelling alone otherwise. */
export function maskParameters(parameters: string, isSecret: SecretTest): string {
  return maskText(
    parameters.replace(/([^?&=#]+)(=[^&#]*)?/g, (pair, name: string, value?: string) =>
      value && isSecret(name) ? `${name}=${MASK}` : pair,
    ),
  )
}

/** A URL that is safe to print and to store. */
export function maskUrl(url: string, isSecret: SecretTest = isSecretName): string {
  const bare = url.replace(/^([\w+.-]+:\/\/)[^/?#]*@/, `$1${MASK}@`)
  const query = bare.search(/[?#]/)
  return query < 0 ? maskText(bare) : maskText(bare.slice(0, query)) + maskParameters(bare.slice(query), isSecret)
}

/** A string is masked by the name that it stands under. The items of a list have the name of the list. */
function maskJson(json: string, isSecret: SecretTest): string {
  const outer: boolean[] = []
  let isUnderSecret = false
  return replaceJsonTokens(json, (token, isName) => {
    if (token === '{' || token === '[') outer.push(isUnderSecret)
    if (token === '}' || token === ']') isUnderSecret = outer.pop()!
    if (token[0] !== '"') return token
    const text = JSON.parse(token) as string
    if (isName) isUnderSecret = isSecret(text)
    if (isName) return token
    const masked = isUnderSecret ? MASK : /^https?:\/\//.test(text) ? maskUrl(text, isSecret) : maskText(text)
    return masked === text ? token : JSON.stringify(masked)
  })
}

function maskPart(part: string, isSecret: SecretTest): string {
  const head = part.slice(0, part.indexOf('\r\n\r\n') + 4)
  const name = / name="([^"]*)"\r\n/.exec(head)?.[1]
  return name !== undefined && isSecret(name) ? head + MASK : part
}

/** Masks a JSON, form or text body. All but its secrets stays the same to the byte. */
export function maskBody(text: string, contentType: string, isSecret: SecretTest = isSecretName): string {
  if (contentType.includes('multipart/')) {
    const parts = text.split('\r\n--')
    return maskText(parts.map((part) => maskPart(part, isSecret)).join('\r\n--'))
  }
  if (isJson(text)) return maskJson(text, isSecret)
  return contentType.includes('x-www-form-urlencoded') ? maskParameters(text, isSecret) : maskText(text)
}

/** A header's value that is safe to store. */
export function maskHeader(name: string, value: string): string {
  // A cookie keeps its name and attributes, so that a client which replays it still stores one.
  if (name.toLowerCase() === 'set-cookie') return value.replace(/=[^;]*/, `=${MASK}`)
  return isSecretName(name) ? MASK : maskUrl(value)
}

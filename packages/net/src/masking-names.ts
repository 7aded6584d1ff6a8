/** Whether a header, parameter or field of that name holds a secret. */
export type SecretTest = (name: string) => boolean

const SECRET =
  /auth|token|secret|passw|pwd|credential|cookie|session|signature|jwt|(^|[^a-z])(sig|key|sid|otp)$|(api|access|private|subscription).?key/i
// Masking a page's token would make every page one request.
const HARMLESS =
  /^(co_?)?author(s|_?id|_?name|ity)?$|^www-authenticate$|^access-control-|^token_type$|^((next|prev|previous|start)[_-]?)?(page|pagination|continuation|next|sync)[_-]?token$/i

// These read a name's words, in lower case with spaces between.
const INNOCENT_WORDS = new RegExp(
  `\\b(${[
    '(co)?author(s|ed|ing|ity|ities|ship)?',
    'secretar(y|ies|iat|ial)',
    'tokeni[sz](e|er|ed|ation)',
    '(max|min|num|total|input|output|prompt|completion|reasoning|cached|budget)( (new|input|output|completion))? ?tokens',
    '(sort|order|group|partition|primary|foreign|range|row|column|field|cache|object|lookup|project|issue|translation) key',
    '(shard|routing|hash|composite|natural|unique|index|filter|facet|item|parent|category|flag|feature|locale|i18n|s3) key',
  ].join('|')})\\b`,
  'g',
)
// `auth_method` tells of a secret, and is none.
const DESCRIBES =
  / (provider|type|method|mode|scheme|name|count|limit|length|usage|version|format|status|scopes?|enabled|required|endpoint|ttl|timeout|expiry|expires( in| at)?)$/

/** The wider rule of the first release, whose recordings have `REDACTED` under these names. Never change it. */
export const wasSecretName: SecretTest = (name) => SECRET.test(name) && !HARMLESS.test(name)

/** A name that hints at a secret is taken for one, unless its words are known to mean something else. */
export const isSecretName: SecretTest = (name) => {
  if (!wasSecretName(name)) return false
  const words = name
    .replace(/%[\da-f]{2}/gi, ' ')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim()
  return !DESCRIBES.test(words) && SECRET.test(words.replace(INNOCENT_WORDS, ''))
}

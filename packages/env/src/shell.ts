// oxlint-disable-next-line no-control-regex
const CONTROL = /[\u0000-\u001f\u007f-\u009f\u2028\u2029]/g

/** Text for one line of a terminal, with no way to move the cursor or start a new line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** One word for a POSIX shell. */
function shellQuote(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

/** A command line that sets `variables` and runs `words`. */
export function shellCommand(variables: Readonly<Record<string, string>>, words: readonly string[]): string {
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${shellQuote(value)}`)
  return [...assignments, ...words.map(shellQuote)].join(' ')
}

/** The source of a regular expression that matches `text` literally, on one line. */
export function escapeRegExp(text: string): string {
  return printable(text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
}

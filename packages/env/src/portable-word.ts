/**
 * A word that every shell leaves as it is. No quoting could do that: PowerShell drops quotes on the way to a `.cmd`
 * shim, where cmd.exe reads the words again. So what any shell acts on is written as `~` and its code. So is a slash
 * that could begin a path, which Git Bash would rewrite.
 */
export function portableWord(word: string): string {
  if (/^(-[a-z]+|(--)?[a-z][\w./+-]*(=\w[\w.:/+-]*)?)$/i.test(word) && !word.includes(':/')) return word
  const escaped = word.replace(/[^\p{L}\p{N}\p{M} _.:=+/-]|(?<![\p{L}\p{N}.])\/|(?<= ) /gu, (char) => {
    const code = char.codePointAt(0)!.toString(16).toUpperCase()
    return code.length > 2 ? `~u${code.padStart(6, '0')}` : `~${code.padStart(2, '0')}`
  })
  // Windows PowerShell drops an empty word.
  return `"${escaped || '~00'}"`
}

/** The text of a word in a `snowglobe replay` line. */
export function readPortableWord(word: string): string {
  if (word === '~00') return ''
  return word.replace(/~([\dA-F]{2}|u(?:0[\dA-F]|10)[\dA-F]{4})/g, (_, code: string) =>
    String.fromCodePoint(Number.parseInt(code.replace('u', ''), 16)),
  )
}

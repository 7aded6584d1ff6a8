/** A word of a script, and where it stands in the text. */
export interface Word {
  /** Without its quotes. */
  value: string
  start: number
  end: number
}

const TOKEN = /&&|\|\||[;\n]|(?:"(?:\\.|[^"\\])*"|'[^']*'|`[^`]*`|\$\([^)]*\)|\\.|&(?!&)|\|(?!\|)|[^\s;&|])+/g
const QUOTED = /"((?:\\.|[^"\\])*)"|'([^']*)'/g

function unquote(text: string): string {
  return text.replace(QUOTED, (_, double?: string, single?: string) => single ?? double!.replace(/\\(["\\$`])/g, '$1'))
}

/** The commands of a script of package.json. What follows `||` runs only after a failure, and is left out. */
export function splitScript(text: string): Word[][] {
  const commands: Word[][] = []
  let words: Word[] = []
  commands.push(words)
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '||') words = []
    else if (['&&', ';', '\n'].includes(token)) commands.push((words = []))
    else words.push({ value: unquote(token), start: index, end: index + token.length })
  }
  return commands.filter((command) => command.length > 0)
}

/** One word for the shell that npm runs scripts with. */
export function quoteForScript(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word
  return process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", `'\\''`)}'`
}

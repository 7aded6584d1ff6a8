import { MOST_WORDS, pathOfWord, pathsIn } from './words.ts'

/** A flag that a program follows, as in `sh -c`, `node -e` and `cmd /c`. */
const PROGRAM_FLAG = /^(?:-[a-z]{0,2}[cep]|--eval|--print|[-/]c(?:ommand)?)$/i
/** Some commands take a setting after such a flag: `-c user.name=…`. */
const SETTING = /^\w+(?:\.[\w-]+)+=/
const QUOTATION = /"[^"]*"|'[^']*'/g
const CHANGE_OF_FOLDER = /(?:^|[;&\n])\s*cd\s+("[^"]+"|'[^']+'|[^\s;&|]+)/

/** Text with spaces in it, such as a commit message, names a file only as a whole. */
function pathsInArgument(text: string, folder: string): string[] {
  if (!/\s/.test(text)) return pathsIn([text], folder)
  return [text, text.replace(/^[\w.-]+=/, '')].flatMap((word) => pathOfWord(word, folder) ?? [])
}

function pathsAfter(flag: string, text: string, folder: string): string[] {
  return PROGRAM_FLAG.test(flag) && !SETTING.test(text) ? pathsInProgram(text, folder) : pathsInArgument(text, folder)
}

function pathsInStatements(text: string, folder: string): string[] {
  const quoted: string[] = []
  const rest = text.replace(QUOTATION, (quotation, at: number) => {
    const flag = text
      .slice(Math.max(0, at - 16), at)
      .trimEnd()
      .split(/\s/)
      .at(-1)!
    quoted.push(...pathsAfter(flag, quotation.slice(1, -1), folder))
    return ' '
  })
  return [...quoted, ...pathsIn([rest], folder)]
}

function pathsInProgram(program: string, start: string): string[] {
  // Node wraps the line for cmd.exe in quotes.
  const parts = program.replace(/^"([^"]*)"$/, '$1').split(CHANGE_OF_FOLDER)
  let folder: string | undefined = start
  return parts.flatMap((part, index) => {
    if (folder === undefined) return []
    if (index % 2 === 0) return pathsInStatements(part, folder)
    folder = pathOfWord(part.replace(/^["']|["']$/g, ''), folder)
    return folder ?? []
  })
}

/** The paths that a command tells its process to use. `command` may be a shell's whole line. */
export function pathsInCommand(command: string | undefined, args: readonly string[], folder: string): string[] {
  const inArguments = args.flatMap((text, index) => pathsAfter(args[index - 1] ?? '', text, folder))
  return [...new Set([...(command ? pathsInProgram(command, folder) : []), ...inArguments])].slice(0, MOST_WORDS)
}

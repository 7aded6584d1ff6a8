import { portableWord } from './portable-word.ts'
import { IS_POSIX, RUN_PREFIX } from './user-shell.ts'

// oxlint-disable-next-line no-control-regex
const CONTROL = /[\u0000-\u001f\u007f-\u009f\u2028\u2029]/g

/** Text for one line of a terminal, with no way to move the cursor or start a new line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function posixWord(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

type Variables = Readonly<Record<string, string>>

function posixCommand(variables: Variables, words: readonly string[], times: number): string {
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${posixWord(value)}`)
  const line = [...assignments, ...words.map(posixWord)].join(' ')
  return times > 1 ? `(for run in $(seq ${times}); do ${line} || exit 1; done)` : line
}

/** A command that starts with `npx`, for where the project's commands are on the PATH already. */
export function withoutNpx(words: readonly string[]): { variables: Variables; words: readonly string[] } {
  const [first, second = ''] = words
  const options = /^--node-options=(.*)/.exec(second)?.[1]
  if (first !== 'npx' || (options === undefined && second.startsWith('-'))) return { variables: {}, words }
  return { variables: options ? { NODE_OPTIONS: options } : {}, words: words.slice(options === undefined ? 1 : 2) }
}

function portableCommand(variables: Variables, words: readonly string[], times: number): string {
  // The first npx has put the project's commands on the PATH. A second would hand the words to a shell.
  const { variables: options, words: rest } = withoutNpx(words)
  const assignments = Object.entries({ ...variables, ...options }).map(([name, value]) => `${name}=${value}`)
  const repeat = times > 1 ? [`--times=${times}`] : []
  return ['npx', 'snowglobe', 'replay', ...repeat, ...assignments, ...rest].map(portableWord).join(' ')
}

/**
 * A line for the user's shell that runs `words` with `variables`, and leaves none set. With `times`, it runs them
 * until they fail, at most that often.
 */
export function shellCommand(
  variables: Variables,
  words: readonly string[],
  { times = 1 }: { times?: number } = {},
): string {
  return (IS_POSIX ? posixCommand : portableCommand)(variables, words, times)
}

/** The line that replays a failure. Under `snowglobe run` it brings the setup along too. */
export function replayLine(pins: Variables, command: readonly string[]): string {
  if (!RUN_PREFIX) return shellCommand(pins, command)
  const { variables, words } = withoutNpx(command)
  return shellCommand({ ...pins, ...variables }, [...(JSON.parse(RUN_PREFIX) as string[]), ...words])
}

/** The source of a regular expression that matches `text` literally, on one line. */
export function escapeRegExp(text: string): string {
  return printable(text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
}

// What the command line shares with the test processes. None of it is public API.
export * from './protocol.ts'
export { built } from './built.ts'
export { readStart } from '../node-start.ts'
export { readPortableWord } from '../portable-word.ts'
export { escapeRegExp, printable, shellCommand, withoutNpx } from '../shell.ts'

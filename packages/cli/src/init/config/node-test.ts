import { isLoader, isTypeScript, type Wiring } from './place.ts'
import { addSetupFlag, after } from './scripts.ts'

const PRELOADS = /^(--import|--require|-r|--(experimental-)?loader)(=|$)/

/** The position in a command at which the flag that loads `setup` goes: before other preloads, but after a compiler. */
export function placeOfPreload(words: readonly string[], program: number, setup: string): number {
  let place = program + 1
  for (let index = place; isTypeScript(setup) && index < words.length; index++) {
    if (!PRELOADS.test(words[index]!)) continue
    const module = words[index]!.split('=')[1] ?? words[++index] ?? ''
    if (isLoader(module)) place = index + 1
  }
  return place
}

/** The position at which `--import` goes, in a command whose `--test` is at `index`. */
export function placeOfImport(words: readonly string[], index: number, setup: string): number {
  const program = words.slice(0, index).findLastIndex((word) => /(^|[\\/])(node|tsx)(\.exe)?$/.test(word))
  return placeOfPreload(words, program < 0 ? index - 1 : program, setup)
}

/** node:test has no config that every version reads, so the flag goes into the script. */
export function wireNodeTest(wiring: Wiring): void {
  addSetupFlag(wiring, 'node:test', '--import', (flag) => (words, index) => {
    const { value, start, end } = words[index]!
    // borp has no such flag, but hands Node's own on to the processes of the tests.
    if (value === 'borp' && wiring.plain.runners[0]!.cwd === wiring.command.cwd)
      return { start, end, text: `node ${flag} node_modules/borp/borp.js` }
    const values = words.map((word) => word.value)
    const place =
      value === 'node' ? placeOfPreload(values, index, wiring.setup) : placeOfImport(values, index, wiring.setup)
    return /borp/.test(value) ? undefined : after(words[place - 1]!, flag)
  })
}

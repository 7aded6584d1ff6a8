import type { RunnerName } from './protocol.ts'

const WRAPPERS =
  /^(npx|npm|pnpm|pnpx|yarn|bunx|env|cross-env|dotenvx?|env-cmd|c8|nyc|istanbul|xvfb-run|node|tsx|ts-node)$/
const CHECKERS =
  /^(eslint|oxlint|oxfmt|prettier|biome|xo|(neo|semi|ts-)?standard|stylelint|jshint|tslint|tsd|tstyche|knip|publint|attw|cspell|codecov|coveralls)$/
const CHECK_SCRIPTS = /(^|[:-])(lint|format|fmt|prettier|types?|typecheck|typescript|size)($|[:-])/

/** The name of the program that a word starts, without its folder, extension or version. */
function programOf(word: string): string {
  return word.replace(/^.*[\\/]/, '').replace(/(\.([cm]?js|cmd|exe)|@.*)$/, '')
}

function programIndex(words: readonly string[]): number {
  return words.findIndex((word) => !/^\w+=/.test(word))
}

/** The runner that a command starts, and the position of the word that names it, or of node:test's `--test`. */
export function findRunner(words: readonly string[]): { runner: RunnerName; index: number } | undefined {
  const first = programIndex(words)
  const last = WRAPPERS.test(programOf(words[first] ?? '')) ? words.length - 1 : first
  for (let index = Math.max(first, 0); index <= last; index++) {
    if (words[index] === '--test' || programOf(words[index]!) === 'borp') return { runner: 'node:test', index }
    const program = programOf(words[index]!).replace(/^(_|ts-)(?=mocha)/, '')
    if (program === 'vitest' || program === 'jest' || program === 'mocha') return { runner: program, index }
  }
  return undefined
}

/** Whether a command, in the script of that name, only checks or reports, so that no test can need it. */
export function isCheck(words: readonly string[], script: string): boolean {
  const programs = words.slice(programIndex(words)).map(programOf)
  const program = programs[0] === 'npx' ? programs[1] : programs[0]
  return CHECK_SCRIPTS.test(script) || CHECKERS.test(program ?? '') || words.includes('--noEmit')
}

/** The scripts that a command does nothing but run, and the arguments that it hands to them. */
export function scriptsCalled(
  words: readonly string[],
  scripts: readonly string[],
): { names: string[]; args: string[] } | undefined {
  const [program = '', ...rest] = words.filter((word) => !/^(-s|--silent|--if-present)$/.test(word))
  const tool = programOf(program)
  if (/^(run-[sp]|npm-run-all2?)$/.test(tool)) {
    const patterns = rest.filter((word) => !word.startsWith('-'))
    const matching = (pattern: string): string[] =>
      scripts.filter((name) =>
        pattern.endsWith('*') ? name.startsWith(pattern.replace(/\*+$/, '')) : name === pattern,
      )
    const lists = patterns.map(matching)
    return lists.every((list) => list.length > 0) ? { names: lists.flat(), args: [] } : undefined
  }
  if (tool === 'nr') return scriptsCalled(['pnpm', 'run', ...rest], scripts)
  const isExplicit = tool === 'node' ? rest[0] === '--run' : /^(run|run-script)$/.test(rest[0] ?? '')
  if (!/^(npm|pnpm|yarn)$/.test(tool) && !(isExplicit && /^(node|bun)$/.test(tool))) return undefined
  const [given = '', ...args] = rest.slice(isExplicit ? 1 : 0)
  const pattern = tool === 'pnpm' ? /^\/(.+)\/$/.exec(given)?.[1] : undefined
  if (pattern) return { names: scripts.filter((name) => new RegExp(pattern).test(name)), args }
  const name = !isExplicit && given === 't' ? 'test' : given
  // A flag of npm's own, such as --workspace, changes which script is meant.
  if (!scripts.includes(name) || (tool === 'npm' && /^-(?!-$)/.test(args[0] ?? ''))) return undefined
  return { names: [name], args: args[0] === '--' ? args.slice(1) : args }
}

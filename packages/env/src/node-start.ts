// Node has no public way to read an option, which may come from three places.
// The command line loads this into a run that has no setup, so it imports nothing of core.
import { readFileSync } from 'node:fs'

function wordsOfNodeOptions(): string[] {
  const words = process.env.NODE_OPTIONS?.match(/(?:[^\s"]|"(?:[^"\\]|\\.)*")+/g) ?? []
  return words.map((word) =>
    word.replace(/"((?:[^"\\]|\\.)*)"/g, (_, quoted: string) => quoted.replace(/\\(.)/g, '$1')),
  )
}

function valuesIn(words: readonly string[], name: RegExp): string[] {
  return words.flatMap((word, index) => {
    const [flag = '', ...rest] = word.split('=')
    return name.test(flag.replaceAll('_', '-')) ? [rest.length > 0 ? rest.join('=') : (words[index + 1] ?? '')] : []
  })
}

type Config = Record<string, Record<string, unknown> | string | undefined>

function readConfigFile(): Config {
  const asked = process.execArgv.some((word) => /^--(experimental-)?(default-)?config-file\b/.test(word))
  if (!asked) return {}
  const named = valuesIn(process.execArgv, /^--(experimental-)?config-file$/).filter((path) => path.endsWith('.json'))
  try {
    return JSON.parse(readFileSync(named.at(-1) ?? 'node.config.json', 'utf8')) ?? {}
  } catch {
    return {}
  }
}

function flagsOf(section: Config[string]): string[] {
  const flag = (name: string, value: unknown): string =>
    typeof value === 'boolean' ? `--${value ? '' : 'no-'}${name}` : `--${name}=${String(value)}`
  const options = typeof section === 'object' ? Object.entries(section ?? {}) : []
  return options.flatMap(([name, value]) => [value].flat().map((one) => flag(name, one)))
}

function wordsOfSections(config: Config): string[] {
  // The section `test` starts the runner by itself, but not in the processes that the runner starts.
  const startsRunner = typeof config.test === 'object' && config.test.test !== false && !process.env.NODE_TEST_CONTEXT
  const flags = Object.values(config).flatMap(flagsOf)
  return [...(startsRunner ? ['--test'] : []), ...flags.filter((flag) => flag !== '--test')]
}

/** How this process was started, as far as it bears on node:test. */
export interface Start {
  /** Whether it is the process of `node --test` itself. */
  isRunner: boolean
  /** Whether that process loads the test files too. */
  sharesProcess: boolean
  /** The modules that load before the tests, in their order. */
  preloads: string[]
  /** The `nodeOptions` of its config file, as flags, if Node has left them out because `NODE_OPTIONS` is set. */
  displaced: string[]
}

/** Reads the config file, `NODE_OPTIONS` and the command line. The later of these wins, as in Node. */
export function readStart(): Start {
  const { nodeOptions, ...sections } = readConfigFile()
  const isDisplaced = process.env.NODE_OPTIONS !== undefined
  const general = isDisplaced ? wordsOfNodeOptions() : flagsOf(nodeOptions)
  const words = [...general, ...wordsOfSections(sections), ...process.execArgv]
  const isRunner = words.includes('--test')
  return {
    isRunner,
    displaced: isDisplaced ? flagsOf(nodeOptions) : [],
    sharesProcess: isRunner && valuesIn(words, /^--(experimental-)?test-isolation$/).at(-1) === 'none',
    preloads: [...new Set([...valuesIn(words, /^(--require|-r)$/), ...valuesIn(words, /^--import$/)])],
  }
}

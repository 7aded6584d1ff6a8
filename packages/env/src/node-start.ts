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

function wordsOfConfigFile(): string[] {
  const asked = process.execArgv.some((word) => /^--(experimental-)?(default-)?config-file\b/.test(word))
  if (!asked) return []
  const named = valuesIn(process.execArgv, /^--(experimental-)?config-file$/).filter((path) => path.endsWith('.json'))
  let config: Record<string, Record<string, unknown> | string | undefined>
  try {
    config = JSON.parse(readFileSync(named.at(-1) ?? 'node.config.json', 'utf8'))
  } catch {
    return []
  }
  const options = Object.values(config).flatMap((section) =>
    typeof section === 'object' ? Object.entries(section) : [],
  )
  // The section `test` starts the runner by itself, but not in the processes that the runner starts.
  const startsRunner = typeof config.test === 'object' && config.test.test !== false && !process.env.NODE_TEST_CONTEXT
  return [
    ...(startsRunner ? ['--test'] : []),
    ...options.flatMap(([name, value]) => [value].flat().map((one) => `--${name}=${String(one)}`)),
  ]
}

/** How this process was started, as far as it bears on node:test. */
export interface Start {
  /** Whether it is the process of `node --test` itself. */
  isRunner: boolean
  /** Whether that process loads the test files too. */
  sharesProcess: boolean
  /** The modules that load before the tests, in their order. */
  preloads: string[]
}

/** Reads the config file, `NODE_OPTIONS` and the command line. The later of these wins, as in Node. */
export function readStart(): Start {
  const words = [...wordsOfConfigFile(), ...wordsOfNodeOptions(), ...process.execArgv]
  const isRunner = words.includes('--test')
  return {
    isRunner,
    sharesProcess: isRunner && valuesIn(words, /^--(experimental-)?test-isolation$/).at(-1) === 'none',
    preloads: [...new Set([...valuesIn(words, /^(--require|-r)$/), ...valuesIn(words, /^--import$/)])],
  }
}

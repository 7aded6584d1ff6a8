import { hook, request } from './channel.ts'

/** `args` without the flags that `valued` and `bare` match. */
function without(args: readonly string[], bare: RegExp, valued?: RegExp): string[] {
  const nameOf = (arg = ''): string => arg.split('=')[0]!
  const isValue = (index: number): boolean => valued?.test(args[index - 1] ?? '') ?? false
  return args.filter((arg, index) => !bare.test(nameOf(arg)) && !valued?.test(nameOf(arg)) && !isValue(index))
}

/** Puts flags last, where a list flag cannot take a file's name for one of its values. */
function withFlags(args: readonly string[], flags: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  return args.toSpliced(end, 0, ...(request.args ?? []), ...flags)
}

function forVitest(given: readonly string[]): string[] {
  const once = without(given, /^(--watch|-w|--ui|--run)$/).filter((arg, at) => at > 0 || !/^(watch|dev)$/.test(arg))
  const args = request.record
    ? without(once, /^(--update|-u|--(no-)?coverage(\.enabled)?)$/, /^--(reporter|bail)$/)
    : once
  const shown = request.isQuiet || args.some((arg) => arg.startsWith('--reporter')) ? [] : ['--reporter=default']
  return withFlags(args, [
    '--run',
    ...(request.record ? ['--coverage.enabled=false', '--bail=0'] : []),
    ...shown,
    `--reporter=${hook('vitest.mjs')}`,
  ])
}

function forJest(given: readonly string[]): string[] {
  const once = without(given, /^--(watch|watchAll|watch-all)$/)
  const args = request.record
    ? without(once, /^(--updateSnapshot|-u|--bail|-b|--ci|--coverage|--collectCoverage)$/)
    : once
  return withFlags(args, [
    ...(request.record ? ['--bail=0', '--ci', '--coverage=false'] : []),
    ...(request.only ? [`--filter=${hook('jest-filter.cjs')}`] : []),
    ...(args.some((arg) => arg.startsWith('--reporters')) ? [] : ['--reporters=default']),
    `--reporters=${hook('jest-reporter.cjs')}`,
  ])
}

function forMocha(given: readonly string[]): string[] {
  const once = without(given, /^(--watch|-w)$/)
  const args = request.record ? without(once, /^(--bail|-b)$/, /^(--reporter|-R)$/) : once
  // Mocha 12 takes --no-watch for a flag of Node's, and starts another process.
  const recording = request.record ? ['--bail=false', `--reporter=${hook('mocha-reporter.cjs')}`] : []
  return withFlags(['--require', hook('mocha.cjs'), ...args], ['--watch=false', ...recording])
}

/** A runner's arguments, for a run that ends by itself and loads the runner's hook. */
export function adjustArguments(runner: 'vitest' | 'jest' | 'mocha', args: readonly string[]): string[] {
  // A shard of the narrowed list might not hold the wanted file.
  const whole = request.only ? without(args, /^--shard$/, /^--shard$/) : args
  return { vitest: forVitest, jest: forJest, mocha: forMocha }[runner](whole)
}

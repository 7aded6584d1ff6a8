#!/usr/bin/env node
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { checkChoice, checkCount, invalidOption, messageOf, parseDuration, SnowglobeError } from '@snowglobe/core'
import { printable } from '@snowglobe/env/shake'
import { Command, CommanderError, Option } from 'commander'
import type { InitFlags } from './init/init-command.ts'
import { checkDestinations, publish, type Destinations } from './output/publish.ts'
import { runWithSetup, type RunFlags } from './project/run-command.ts'
import { readReport } from './read-report.ts'
import { runReplay } from './replay-command.ts'
import { CannotRun, CAUSES, mergeReports } from './report.ts'
import { runShake, type ShakeFlags } from './shake-command.ts'

const COULD_NOT_RUN = 2
const { version } = createRequire(import.meta.url)('snowglobe/package.json') as { version: string }

const count = (flag: string) => (text: string) => checkCount(flag, /^\d+$/.test(text.trim()) ? Number(text) : text)
const causes = (text: string) =>
  text.split(',').map((cause) => checkChoice('--only', cause.trim().toLowerCase(), CAUSES))

// A bare number would be milliseconds, which nobody means here.
const duration = (flag: string) => (text: string) => {
  if (!/[a-z]/i.test(text)) throw invalidOption(flag, text, "Give a duration with its unit, such as '90s' or '5m'.")
  return parseDuration(flag, text)
}

// A worker has to sit it out, and runners give up on a test after 2 to 5 s.
function stall(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+) ?(m?s)$/i.exec(text.trim()) ?? []
  const ms = Math.ceil(Number(amount) * (unit?.length === 1 ? 1000 : 1))
  if (ms <= 2000) return ms
  throw invalidOption('--stall', text, "Give a duration with its unit, such as '250ms', and at most '2s'.")
}

function withDestinations(command: Command): Command {
  return command
    .option('--json <file>', 'write the report as JSON')
    .option('--markdown <file>', 'write the report as Markdown')
}

const program = new Command('snowglobe').version(version).exitOverride().enablePositionalOptions()

program
  .command('init')
  .description('Set Snowglobe up in an existing suite, with the least settings that keep its tests passing.')
  .usage('[options] [-- command]')
  .argument('[command...]', 'the command that runs your tests. Default: the test script')
  .option('--dry-run', 'show the changes, and make none')
  .addOption(
    new Option('--timeout <duration>', 'a run with no progress for this long has hung')
      .argParser(duration('--timeout'))
      .default(300_000, '5m'),
  )
  .passThroughOptions()
  .action(async (command: string[], flags: InitFlags) => {
    // Loaded here, since it brings a parser that no other command needs.
    const { runInit } = await import('./init/init-command.ts')
    process.exitCode = await runInit(command, flags)
  })

withDestinations(
  program
    .command('shake')
    .description("Vary each test's world, to find the flaky tests and name their causes.")
    .usage('[options] -- <command>')
    .argument('<command...>', 'the command that runs your tests, such as: vitest run')
    .option('--only <causes>', `try only some of: ${CAUSES.join(', ')}`, causes)
    .option('--runs <count>', 'how many seeds to try. Default: 44, and more for quick tests', count('--runs'))
    .option('--seed <seed>', 'where the seeds, shuffles and delays start', '0')
    .option('--jobs <count>', 'how many runs at a time', count('--jobs'), availableParallelism())
    .option('--budget <duration>', 'stop after this long, such as 5m', duration('--budget'))
    .option('--stall <duration>', 'also blame what a stall of this length fails, such as 250ms', stall)
    .addOption(
      new Option('--timeout <duration>', 'a run with no progress for this long has hung')
        .argParser(duration('--timeout'))
        .default(120_000, '2m'),
    ),
)
  .version(version)
  .passThroughOptions()
  .action(async (command: string[], flags: ShakeFlags) => void (process.exitCode = await runShake(command, flags)))

withDestinations(
  program.command('report').description('Merge the JSON reports of several shakes.').argument('<files...>'),
).action((files: string[], destinations: Destinations) => {
  const report = mergeReports(files.map(readReport))
  checkDestinations(destinations)
  process.exitCode = publish(report, destinations)
})

program
  .command('replay')
  .description('Run a replay line, in any shell.')
  .argument('<words...>', 'variables as NAME=value, and then a command. In a word, ~5E stands for ^, and so on.')
  .option('--times <count>', 'run it until it fails, at most this often', count('--times'), 1)
  .passThroughOptions()
  .action(async (words: string[], { times }: { times: number }) => {
    process.exitCode = await runReplay(words, times)
  })

program
  .command('run')
  .description('Run your tests once with the setup, in a project that has none. No file changes.')
  .usage('[options] [-- command]')
  .argument('[command...]', 'the command that runs your tests. Default: the test script')
  .option('--settings <json>', 'the options of setupTestEnv()')
  .option('--file <path>', 'run only this test file; may be repeated', (file, all: string[] = []) => [...all, file])
  .passThroughOptions()
  .action(async (command: string[], flags: RunFlags) => void (process.exitCode = await runWithSetup(command, flags)))

program.parseAsync().catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN
  if (error instanceof CommanderError) return
  const isExpected = error instanceof CannotRun || error instanceof SnowglobeError
  console.error(isExpected ? messageOf(error).split('\n').map(printable).join('\n') : error)
})

import fs from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { shareOf } from '../../../e2e/test/support/matrix.ts'
import { link, ROOT, run, runVitest, tempFolder } from '../../../e2e/test/support/project.ts'

export const PACKAGE = join(import.meta.dirname, '../..')
export const RUNNERS = ['vitest', 'jest', 'mocha', 'node:test']

/** This run's share of the runners, for a `*.runners.test.ts` file. `npm test` takes `quick`. */
export const runnersLedBy = (quick) => shareOf([...new Set([quick, ...RUNNERS])])

/** The files of a folder under `fixtures`, by name. */
export function fixture(name) {
  const folder = join(PACKAGE, 'test/fixtures', name)
  return Object.fromEntries(fs.readdirSync(folder).map((file) => [file, fs.readFileSync(join(folder, file), 'utf8')]))
}

// Mocha resolves `--require` from its own folder, so it has to be a copy.
function install(folder, name, source, entries, dependencies) {
  const target = join(folder, 'node_modules', name)
  for (const entry of [...entries, 'package.json'])
    fs.cpSync(join(source, entry), join(target, entry), { recursive: true })
  fs.symlinkSync(dependencies, join(target, 'node_modules'))
}

/** A project on the built package that every runner can run, each with its one line of setup. */
export function project(files, onDone = onTestFinished) {
  const folder = tempFolder({ ...fixture('project'), ...files }, onDone)
  for (const name of ['snowglobe', 'vitest', 'msw', 'jsdom', 'happy-dom', '@vitest/coverage-v8'])
    link(folder, name, ROOT)
  for (const name of ['jest', 'jest-environment-jsdom']) link(folder, name, PACKAGE)
  const mocha = fs.realpathSync(join(PACKAGE, 'node_modules/mocha'))
  install(folder, 'mocha', mocha, ['bin', 'lib', 'index.js'], join(mocha, '..'))
  fs.symlinkSync('../mocha/bin/mocha.js', join(folder, 'node_modules/.bin/mocha'))
  fs.chmodSync(join(folder, 'node_modules/.bin/mocha'), 0o755)
  return folder
}

const STATUS = { pending: 'skipped', todo: 'skipped' }
const byName = (entries) => Object.fromEntries(entries.map(({ name, ...result }) => [name, result]))

async function withReport(cwd, command, options, read) {
  const report = join(cwd, `report-${crypto.randomUUID()}.json`)
  const result = await run(command(report), { cwd, ...options })
  if (!fs.existsSync(report)) return { ...result, tests: {} }
  const tests = byName(read(JSON.parse(fs.readFileSync(report, 'utf8'))))
  fs.rmSync(report)
  return { ...result, tests }
}

const COMMANDS = {
  vitest: runVitest,

  jest: (cwd, args, options) =>
    withReport(
      cwd,
      (report) => ['node', 'node_modules/jest/bin/jest.js', '--json', `--outputFile=${report}`, ...args],
      options,
      ({ testResults }) =>
        testResults
          .flatMap((file) => file.assertionResults)
          .map(({ ancestorTitles, title, status, failureMessages }) => ({
            name: [...ancestorTitles, title].join(' > '),
            status: STATUS[status] ?? status,
            failure: failureMessages.join('\n'),
          })),
    ),

  mocha: (cwd, args, { setup = 'snowglobe/mocha/setup', ...options }) =>
    withReport(
      cwd,
      (report) => [
        'node',
        'node_modules/mocha/bin/mocha.js',
        ...(setup ? ['--require', setup] : []),
        '--reporter',
        './mocha-reporter.cjs',
        '--reporter-option',
        `output=${report}`,
        ...args,
      ],
      options,
      (entries) => entries,
    ),

  'node:test': (cwd, args, { setup = 'snowglobe/node-test/setup', ...options }) =>
    withReport(
      cwd,
      (report) => [
        'node',
        ...(setup ? ['--import', setup] : []),
        '--test',
        '--test-reporter=spec',
        '--test-reporter-destination=stdout',
        '--test-reporter=./node-reporter.mjs',
        `--test-reporter-destination=${report}`,
        ...args,
      ],
      options,
      (entries) => entries,
    ),
}

/** Runs a runner in `cwd`. `tests` gives each test's status and failure text by its full name. */
export function runWith(runner, cwd, args = [], options = {}) {
  return COMMANDS[runner](cwd, args, options)
}

/** The names of the tests that have `status`. */
export function named({ tests }, status) {
  return Object.keys(tests).filter((name) => tests[name].status === status)
}

/** The command in a failure's replay line. */
export function replayLine(failure) {
  return /^\s*Replay: (.*)$/m.exec(failure)[1]
}

/** Runs a runner, and expects `count` tests to pass and the run to succeed. */
export async function expectPasses(count, runner, cwd, args, options) {
  const result = await runWith(runner, cwd, args, options)
  expect([result.code, named(result, 'passed').length], result.output).toEqual([0, count])
  return result
}

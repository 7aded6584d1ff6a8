import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run, tempFolder } from '../../../e2e/test/support/project.ts'
import { forbiddenServer } from './forbidden-server.ts'
import { fixture, named, replayLine, runWith } from './runners.ts'

const FILES = ['shared', 'apart', 'today', 'replayed'].map((name) => `${name}.test.cjs`)
const setupFrom = (entry) =>
  `import { setupTestEnv } from '${entry}'; import options from './options.cjs'; setupTestEnv(options)`
const SETUP_FILES = {
  'vitest-setup.mjs': setupFrom('snowglobe/vitest'),
  'mocha-setup.mjs': setupFrom('snowglobe/mocha'),
  'node-setup.mjs': setupFrom('snowglobe/node-test'),
  'jest-setup.cjs': "require('snowglobe/jest/setup').setupTestEnv(require('./options.cjs'))",
  'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['./vitest-setup.mjs'] } }",
  'scope.jest.json': JSON.stringify({
    testEnvironment: 'snowglobe/jest',
    testRegex: 'test.cjs$',
    setupFilesAfterEnv: ['./jest-setup.cjs'],
  }),
}
const FLAGS = { vitest: ['--maxWorkers=1'], jest: ['--config=scope.jest.json', '-i'] }
const SETUPS = { mocha: './mocha-setup.mjs', 'node:test': './node-setup.mjs' }
const IN_SHARED_FILE = 'one file > fails without the handlers of another test'
const ON_REAL_DATE = ['fails on a date of its own', 'fails on the date of the setup']

/** Runs the suite in `fixtures/scope`, whose `overrides` give some files `scope: 'file'` and some `now: 'real'`. */
export async function expectScopes(runner, installed, options = {}, flags = []) {
  // A project of its own, since the replay line of Vitest 3 cannot name another config.
  const cwd = tempFolder({ ...fixture('project'), ...fixture('scope'), ...SETUP_FILES })
  fs.symlinkSync(join(installed, 'node_modules'), join(cwd, 'node_modules'))
  const env = { STARTED_AT: String(Date.now()), ...(await forbiddenServer()) }
  const args = [...(FLAGS[runner] ?? []), ...flags, ...FILES]
  const result = await runWith(runner, cwd, args, { ...options, env, setup: SETUPS[runner] })
  expect(named(result, 'failed').sort(), result.output).toEqual([...ON_REAL_DATE, IN_SHARED_FILE])
  expect(named(result, 'passed').length, result.output).toBe(7)
  expect(result.output).not.toMatch(/ENOENT|EIO|\[snowglobe\]|outside the tests/)
  expect(fs.readdirSync(cwd).filter((name) => name.endsWith('.txt'))).toEqual([])

  const { failure } = result.tests[IN_SHARED_FILE]
  expect(failure).toMatch(/Unmocked request: GET \S+mine/)
  expect(failure).toMatch(/2\.5 s +timer +setTimeout of 2\.5 s/)
  const replay = await run(replayLine(failure), { cwd, ...options, env })
  expect(replay.output).toContain(/saw <2030-01-01T04:30:02\.500Z,3,[\d.]+>/.exec(failure)[0])
  expect(replay.output).not.toContain('the last test ran\n')
  expect(fs.existsSync(join(cwd, 'from-hook.txt'))).toBe(false)

  const gotten = ON_REAL_DATE.map((name) => result.tests[name].failure)
  for (const text of gotten) {
    const date = Number(/got <(\d+)>/.exec(text)[1])
    expect(date).toBeGreaterThanOrEqual(Number(env.STARTED_AT))
    expect(Date.parse(/SNOWGLOBE_NOW=(\S+)/.exec(text)[1])).toBe(date)
  }
  const again = await run(replayLine(gotten[0]), { cwd, ...options })
  expect(again.output).toContain(/got <\d+>/.exec(gotten[0])[0])
}

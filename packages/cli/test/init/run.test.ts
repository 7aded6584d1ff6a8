import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { findTestCommand } from '../../src/project/command.ts'
import { project, SLOW, snowglobe } from '../support/cli.ts'

const find = (scripts, words = []) =>
  findTestCommand(words, tempFolder({ 'package.json': JSON.stringify({ scripts }) }))
const lines = (steps) => steps.map(({ line }) => line)

test.each([
  ['cross-env TZ="Asia/Tokyo" jest --ci', 'jest'],
  ['c8 --reporter=lcov mocha "test/**/*.js"', 'mocha'],
  ['nyc node_modules/.bin/_mocha', 'mocha'],
  ['A=1 npx vitest@4 run', 'vitest'],
  ['node --experimental-vm-modules node_modules/jest/bin/jest.js', 'jest'],
  ['tsx --test test/*.ts', 'node:test'],
  ['rimraf jest', undefined],
])('finds the runner of %s', (script, runner) => {
  expect(find({ test: script })).toMatchObject({ runner, steps: [{ line: script }] })
})

test('follows a chain of scripts, and keeps only what the tests need', () => {
  const scripts = {
    pretest: 'node generate.js',
    test: 'npm run lint && tsc --noEmit && run-s build unit:* && node report.js',
    lint: 'node check.js',
    build: 'tsc',
    'unit:a': 'c8 npm run base -- "a b" || echo failed',
    'unit:b': 'cd b && mocha',
    'unit:c': 'jest',
    base: 'cross-env NODE_OPTIONS="--no-warnings $NODE_OPTIONS" mocha',
  }
  const { steps, before, others } = find(scripts, ['npm', 'test'])
  expect(lines(steps)).toEqual(["c8 cross-env mocha 'a b'", 'cd b&& mocha'])
  expect(steps.map(({ nodeOptions }) => nodeOptions)).toEqual(['--no-warnings', ''])
  expect(lines(before)).toEqual(['node generate.js', 'tsc'])
  expect(lines(others)).toEqual(['jest'])
})

test('says why it finds no command', () => {
  expect(() => find({})).toThrow('There is no "test" script here.')
  expect(() => find({ test: 'npm run a', a: 'npm test' })).toThrow('calls itself')
})

const WANTED = `it('is in 2031', () => {
  if (new Date().getFullYear() !== 2031) throw new Error('It has no env.')
  console.log('The test ran.')
})`
const OTHER = "it('is left out', () => { throw new Error('It ran.') })"

test.each([
  ['vitest --globals --environment jsdom', ''],
  ['NODE_OPTIONS=--no-warnings jest --watchAll', ''],
  ['mocha test/*.js', ''],
  ['node --test test/*.js', "const { it } = require('node:test')\n"],
])('snowglobe run brings the setup into one file of: %s', SLOW, async (script, head) => {
  const cwd = project({
    'package.json': JSON.stringify({ scripts: { test: script } }),
    'test/a.test.js': head + WANTED,
    'test/b.test.js': head + OTHER,
  })
  const { code, output } = await snowglobe(['run', '--settings', '{"now":"2031-05-05"}', '--file', 'test/a.test.js'], {
    cwd,
  })
  expect([code, output]).toEqual([0, expect.stringContaining('The test ran.')])
  expect(fs.readdirSync(join(cwd))).toEqual(['node_modules', 'package.json', 'test'])
})

test('snowglobe run fails when no runner took the setup', async () => {
  const { code, output } = await snowglobe(['run', '--', 'node', '-v'], { cwd: tempFolder() })
  expect([code, output]).toEqual([2, expect.stringContaining('did not start Vitest, Jest, Mocha or node:test')])
})

import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { link, tempFolder } from '../../../e2e/test/support/project.ts'
import { named, project, runWith } from '../../../runners/test/support/runners.ts'
import { realTree } from './real-tree.ts'

const FIXTURE = join(import.meta.dirname, '../fixtures/hand-over')
const STALE_WARNING = /\[snowglobe\].* may read the real disk, which is stale for lazy\.cjs\./g
const FAILURES = {
  'fails > for a stale argument, even if that is caught':
    'needs package.json, which this test has changed in memory alone',
  'fails > with a hint, for a stale file that was not named': 'which is stale for lazy.cjs',
  'fails > for a module outside the temp folder and the project': 'An import needs /app/a.cjs, which is only in memory',
}

/** Runs `fixtures/hand-over`, and checks every result, and that the project and the temp folder are as they were. */
export async function expectHandOver(runner, args = [], { hasSqlite = true, ...options } = {}) {
  const files = Object.fromEntries(fs.readdirSync(FIXTURE).map((name) => [name, fs.readFileSync(join(FIXTURE, name))]))
  const cwd = project({
    ...files,
    '__snapshots__/outsiders.test.cjs.snap': '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n',
    'node_modules/.cache/data': 'real',
  })
  link(cwd, 'better-sqlite3', join(import.meta.dirname, '../..'))
  const [before, TMPDIR] = [realTree(cwd), tempFolder()]
  const result = await runWith(runner, cwd, [...args, 'outsiders.test.cjs'], {
    ...options,
    env: { TMPDIR, CI: 'true' },
  })
  expect(named(result, 'failed').sort(), result.output).toEqual(Object.keys(FAILURES).sort())
  expect(named(result, 'passed').length, result.output).toBe(10 + (hasSqlite ? 4 : 0) + (runner === 'mocha' ? 0 : 3))
  expect(result.output).toMatch(STALE_WARNING)
  expect(result.output.replaceAll(STALE_WARNING, '')).not.toMatch(/\[snowglobe\]|SnowglobeWarning/)
  for (const [name, words] of Object.entries(FAILURES)) {
    expect(result.tests[name].failure).toContain(words)
    expect(result.tests[name].failure).toContain('fs.passthrough')
  }
  expect(realTree(cwd)).toEqual(before)
  expect(fs.readFileSync(join(cwd, 'node_modules/.cache/data'), 'utf8')).toBe('real')
  expect(fs.readdirSync(TMPDIR).filter((name) => /^(case|snowglobe-ledgers)-/.test(name))).toEqual([])
}

import { expect, test } from 'vitest'
import { run } from '../../e2e/test/support/project.ts'
import { project, shake, SLOW } from './support/cli.ts'
import { ACROSS_FILES, BODY, expectEveryCause } from './support/every-cause.ts'

// The other runners are in matrix/runners.test.ts.

test('Mocha: each cause is found', SLOW, () =>
  expectEveryCause({ 'a.test.js': BODY }, ['mocha', '--require', 'snowglobe/mocha/setup', 'a.test.js']),
)

test('Mocha: a polluter in another file is found, and its replay fails', SLOW, async () => {
  const cwd = project(ACROSS_FILES)
  const { report } = await shake(cwd, ['--only', 'order', '--', 'mocha', '-r', 'snowglobe/mocha/setup', '*.test.js'])
  expect(report.findings).toMatchObject([
    { test: 'a > victim', related: [{ file: 'b.test.js', test: 'b > polluter' }] },
  ])
  expect((await run(report.findings[0].replay, { cwd })).output).toMatch(/1 passing[^]*1 failing/)
})

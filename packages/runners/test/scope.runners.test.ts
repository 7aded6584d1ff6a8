import { test } from 'vitest'
import { shareOf } from '../../e2e/test/support/matrix.ts'
import { project } from './support/runners.ts'
import { expectScopes } from './support/scope.ts'

// matrix/runners.test.ts has every runner with no flags.
const RUNS = [
  ['mocha', []],
  ['node:test', ['--test-isolation=none']],
]

test.each(shareOf(RUNS))('%s %j gives files the scope and the date that overrides name', (runner, flags) => {
  return expectScopes(runner, project({}), {}, flags)
})

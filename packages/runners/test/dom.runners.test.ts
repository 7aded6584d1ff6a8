import { test } from 'vitest'
import { shareOf } from '../../e2e/test/support/matrix.ts'
import { expectPasses, fixture, project } from './support/runners.ts'

const WINDOWS = [
  ['vitest', '--environment=jsdom'],
  ['vitest', '--environment=happy-dom'],
  ['vitest', '--environment=jsdom --pool=vmForks'],
  ['vitest', '--environment=happy-dom --pool=vmForks'],
  ['jest', '--env=snowglobe/jest/jsdom'],
]

test.each(shareOf(WINDOWS, 2))('the window is reset and follows the clock under %s %s', async (runner, flags) => {
  await expectPasses(7, runner, project(fixture('dom')), flags.split(' '))
})

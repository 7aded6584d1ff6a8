import { test } from 'vitest'
import { expectPasses, fixture, project } from './support/runners.ts'

test.each([
  ['vitest', '--environment=jsdom'],
  ['vitest', '--environment=happy-dom'],
  ['vitest', '--environment=jsdom --pool=vmForks'],
  ['vitest', '--environment=happy-dom --pool=vmForks'],
  ['jest', '--env=snowglobe/jest/jsdom'],
])('the window is reset and follows the clock under %s %s', async (runner, flags) => {
  await expectPasses(5, runner, project(fixture('dom')), flags.split(' '))
})

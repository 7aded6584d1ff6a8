import { test } from 'vitest'
import { expectConformance } from './support/conformance.ts'
import { fixture, project, RUNNERS } from './support/runners.ts'

test.each(RUNNERS)('%s passes the conformance suite', (runner) => {
  return expectConformance(runner, project(fixture('conformance')))
})

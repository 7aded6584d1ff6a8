import { test } from 'vitest'
import { expectConformance } from './support/conformance.ts'
import { fixture, project } from './support/runners.ts'

// matrix/runners.test.ts has every runner.
test('Vitest passes the conformance suite', () => expectConformance('vitest', project(fixture('conformance'))))

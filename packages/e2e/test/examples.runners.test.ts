import { test } from 'vitest'
import { expectExamplePasses, RUNNER_EXAMPLES } from './support/examples.ts'
import { shareOf } from './support/matrix.ts'

test.each(shareOf(RUNNER_EXAMPLES))('examples/%s passes', { timeout: 180_000 }, expectExamplePasses)

import { test } from 'vitest'
import { runnersLedBy } from '../../runners/test/support/runners.ts'
import { expectHandOver } from './support/hand-over-runs.ts'

test.each(runnersLedBy('mocha'))(
  'under %s, every kind of outsider gets the files, and the disk is then as it was',
  { timeout: 300_000 },
  (runner) => expectHandOver(runner),
)

import { test } from 'vitest'
import { RUNNERS } from '../../runners/test/support/runners.ts'
import { expectHandOver } from './support/hand-over-runs.ts'

test.each(RUNNERS)(
  'under %s, every kind of outsider gets the files, and the disk is then as it was',
  { timeout: 300_000 },
  (runner) => expectHandOver(runner),
)

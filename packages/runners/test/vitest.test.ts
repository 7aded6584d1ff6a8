import { test } from 'vitest'
import { project } from './support/runners.ts'
import { VITEST_CASES } from './support/vitest-cases.ts'

test.each(Object.keys(VITEST_CASES))('Vitest: %s', (name) => VITEST_CASES[name](project({}), {}))

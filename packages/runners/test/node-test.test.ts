import { test } from 'vitest'
import { LATER_NODE_TEST_CASES, NODE_TEST_CASES } from './support/node-test-cases.ts'
import { project } from './support/runners.ts'

const CASES = { ...NODE_TEST_CASES, ...LATER_NODE_TEST_CASES }

test.each(Object.keys(CASES))('node:test: %s', (name) => CASES[name](project({}), {}))

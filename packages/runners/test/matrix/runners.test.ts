import { join } from 'node:path'
import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { installNode } from '../../../e2e/test/support/nodes.ts'
import { runOk, tempFolder, writeFiles } from '../../../e2e/test/support/project.ts'
import { packTarball } from '../../../e2e/test/support/tarball.ts'
import { expectConformance } from '../support/conformance.ts'
import { LATER_NODE_TEST_CASES, NODE_TEST_CASES } from '../support/node-test-cases.ts'
import { expectPasses, fixture, RUNNERS } from '../support/runners.ts'
import { expectScopes } from '../support/scope.ts'
import { VITEST_CASES } from '../support/vitest-cases.ts'

const SLOW = 600_000
const OLD = { vitest: '4.1', msw: '2', mocha: '10', '@vitest/coverage-v8': '4.1' }
const OLDEST = { vitest: '3.2', msw: '2', mocha: '10', '@vitest/coverage-v8': '3.2', jest: '29' }
const NEW = { vitest: '5', msw: '3', mocha: '12' }

const cleanups = []
const onDone = (cleanup) => cleanups.push(cleanup)
let tarball
beforeAll(async () => void (tarball = await packTarball(tempFolder({}, onDone))), SLOW)
afterAll(() => cleanups.forEach((cleanup) => cleanup()), SLOW)

describe.each([
  [20, OLD],
  [22, OLDEST],
  [22, { ...NEW, mocha: '11' }],
  [24, { ...NEW, '@vitest/coverage-v8': '5' }],
  [26, NEW],
])('the tarball in a fresh project on Node %i with %j', (version, versions) => {
  let cwd
  let options
  beforeAll(async () => {
    options = { node: await installNode(version) }
    cwd = tempFolder({ ...fixture('project'), ...fixture('conformance') }, onDone)
    const packages = Object.entries({ jest: '30', 'jest-environment-jsdom': versions.jest ?? '30', ...versions }).map(
      (entry) => entry.join('@'),
    )
    const flags = ['--save-dev', '--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']
    await runOk(['npm', 'install', ...flags, tarball, ...packages], { cwd, ...options })
    const installed = JSON.parse(fs.readFileSync(join(cwd, 'node_modules/msw/package.json'), 'utf8')).version
    expect(installed.split('.')[0]).toBe(versions.msw)
  }, SLOW)

  test.each(RUNNERS)('passes the conformance suite under %s', (runner) => expectConformance(runner, cwd, options))

  test.each(RUNNERS)('has scopes under %s', (runner) => expectScopes(runner, cwd, options))

  test('gives a DOM under Jest', async () => {
    writeFiles(cwd, fixture('dom'))
    await expectPasses(7, 'jest', cwd, ['--env=snowglobe/jest/jsdom', 'dom.test', 'upload.test'], options)
  })

  // The other tests of this package have node:test's for the version that it is developed on.
  const cases = {
    ...(version !== 24 && versions !== OLDEST && NODE_TEST_CASES),
    ...(versions.msw === '2' || version === 24 ? VITEST_CASES : LATER_NODE_TEST_CASES),
  }
  for (const [name, check] of Object.entries(cases)) test(name, () => check(cwd, options))
})

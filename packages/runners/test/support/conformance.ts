import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { forbiddenServer } from './forbidden-server.ts'
import { named, replayLine, runWith } from './runners.ts'

const PASSING = ['world.test.cjs', 'disk-and-network.test.cjs']
const HOSTILE = `it's "$(touch pwned)" [a-z]+ > -x \`id\` \\d (.*)? \n ü`
const FAILURES = {
  [HOSTILE]: ['drew <', /2\.5 s +timer +setTimeout of 2\.5 s +\(runner\.cjs:\d+\)/],
  'fails > on a timeout': ['The test was waiting for:', 'setTimeout of 5 s, created at runner.cjs', 'manual mode'],
  'fails > at the timer limit': [/spinning: setInterval of 30 s, created at failures\.test\.cjs:\d+/],
  'fails > for a leak': ['Left behind by the test "fails > for a leak" in failures.test.cjs'],
  'fails > twice over': ['its own error', 'Left behind'],
  'fails > for a request whose error it caught': [
    /Unmocked request: GET https:..127.0.0.1:\d+.none\s+made at failures.test.cjs:\d+/,
  ],
  'fails > with text': ['just text'],
  'fails > in a teardown': ['the teardown broke'],
  'fails > in a setup': ['the setup broke'],
  'a leak in afterEach > fails its test': ['Left behind'],
}

/** Runs the suite in `fixtures/conformance` on a host with another zone and locale, and checks every result. */
export async function expectConformance(runner, cwd, options = {}) {
  const env = { TZ: 'America/Lima', LC_ALL: 'fr_FR.UTF-8', ...(await forbiddenServer()) }
  const result = await runWith(runner, cwd, [...PASSING, 'failures.test.cjs'], { ...options, env })
  expect(named(result, 'failed').sort(), result.output).toEqual(Object.keys(FAILURES).sort())
  expect(named(result, 'passed').length, result.output).toBe(23)
  expect(result.code).not.toBe(0)
  expect(result.output).not.toMatch(/the body ran|Warning/)
  for (const [name, parts] of Object.entries(FAILURES)) {
    const { failure } = result.tests[name]
    for (const part of parts) expect(failure, name).toMatch(part)
    expect(failure.match(/Replay: /g), failure).toHaveLength(1)
  }
  expect(result.output).toContain(replayLine(result.tests['fails > for a leak'].failure))

  const { failure } = result.tests[HOSTILE]
  const replay = await run(replayLine(failure), { cwd, ...options })
  expect(replay.output).toContain(/drew <[\d.]+>/.exec(failure)[0])
  expect(replay.output).not.toMatch(/a neighbour ran|Left behind/)
  expect([replay.code, fs.existsSync(join(cwd, 'pwned'))]).toEqual([1, false])

  const outside = await runWith(runner, cwd, ['outside.test.cjs'], { ...options, env })
  expect([outside.code, outside.output]).toEqual([1, expect.stringContaining(`GET https://${env.FORBIDDEN}/early`)])
}

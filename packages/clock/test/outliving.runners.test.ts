import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { named, project, runnersLedBy, runWith } from '../../runners/test/support/runners.ts'

const folder = join(import.meta.dirname, 'fixtures/outliving')
const files = Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name))]))
const SCOPE = "try setupTestEnv({ scope: 'file' })"
const LONG_TIMEOUT = { vitest: '--testTimeout', jest: '--testTimeout', mocha: '--timeout' }

describe.each(runnersLedBy('vitest'))('under %s', (runner) => {
  const cleanups = []
  let cwd
  let result
  beforeAll(async () => {
    cwd = project(files, (cleanup) => cleanups.push(cleanup))
    const timeout = LONG_TIMEOUT[runner] ? [`${LONG_TIMEOUT[runner]}=50000`] : []
    result = await runWith(runner, cwd, [...timeout, 'failures.test.cjs', 'outliving.test.cjs'], {
      env: { TZ: 'Asia/Tokyo' },
    })
  }, 180_000)
  afterAll(() => cleanups.forEach((cleanup) => cleanup()))
  const failureOf = (name) => result.tests[`failures > fails ${name}`].failure

  test('modules keep their timers from test to test', () => {
    const failed = named(result, 'failed').filter((name) => !/^(failures|code outside)/.test(name))
    expect([failed, named(result, 'passed').length], result.output).toEqual([[], 17])
    expect(fs.existsSync(join(cwd, 'from-a-yield.txt'))).toBe(false)
  })

  test("an error in a yield is a warning, or a failure under leaks: 'fail'", () => {
    for (const text of ['at once', 'by an async callback', 'after an await']) {
      expect(result.output).toContain(`that ran as the test ended, and threw "thrown ${text}"`)
    }
    expect(failureOf('on an error in a yield')).toMatch(/threw "too late", created at failures.test.cjs:\d+/)
  })

  test.each(['on the batch', 'by waiting for the batch'])(
    'a test that fails %s is told of that timer alone',
    (name) => {
      expect(new Set(failureOf(name).match(/An earlier test's .*/g))).toEqual(
        new Set([expect.stringMatching(/setTimeout of 100 ms, created at batcher.cjs:9, was dropped.*scope: 'file'/)]),
      )
    },
  )

  test('a test that read an earlier time is told that the clock went back', () => {
    expect(failureOf('on an earlier time')).toMatch(/The clock went back by 90 s/)
    expect(failureOf('on an earlier time')).toContain(SCOPE)
    expect(failureOf('on a date of its own')).toContain('went back by 24 h since an earlier test, to the date that')
    expect(failureOf('on a date of its own')).not.toContain(SCOPE)
  })

  test('a test whose dates were all the same is told of the real mode, and not of a tiny step back', () => {
    expect(failureOf('on two dates that are the same')).toMatch(/All 2 readings of the date.*mode: 'real'/)
    expect(failureOf('on two dates that are the same')).not.toContain('went back')
    expect(failureOf('on a step back of a millisecond')).toContain('went back by 1 ms')
  })

  test('other failures get no hint', () => {
    for (const name of ['for no reason of ours', 'on a later date']) {
      expect(failureOf(name)).not.toMatch(/went back|was dropped|readings of the date/)
    }
  })

  test("the host's zone is named", () => {
    expect(failureOf('on an earlier time')).toContain("If it needs that zone, set timezone: 'Asia/Tokyo'.")
  })

  test('a busy wait in manual mode is an error that names its line', () => {
    expect(failureOf('on a busy wait in manual mode')).toMatch(/manual mode, so the busy wait at failures.test.cjs:\d+/)
  })

  test('so is a loop in beforeAll that only the clock can end', () => {
    const failures = [result.output, ...Object.values(result.tests).map(({ failure }) => failure)].join()
    expect(new Set(failures.match(/outside tests, so the busy wait at failures.test.cjs:\d+/g)).size).toBe(2)
  })
})

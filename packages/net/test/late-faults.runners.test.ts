import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link } from '../../e2e/test/support/project.ts'
import { forbiddenServer } from '../../runners/test/support/forbidden-server.ts'
import { named, project, runnersLedBy, runWith } from '../../runners/test/support/runners.ts'

const source = fs.readFileSync(join(import.meta.dirname, 'fixtures/late.test.cjs'), 'utf8')

test.each(runnersLedBy('node:test'))(
  'under %s, a refusal after its test fails the run, and every test still runs',
  async (runner) => {
    const cwd = project({ 'late.test.cjs': source })
    link(cwd, 'ws')
    const result = await runWith(runner, cwd, ['late.test.cjs'], { env: await forbiddenServer() })
    expect(named(result, 'passed'), result.output).toEqual([
      'leaves work behind',
      'leaves a request that has sent nothing',
      'is running meanwhile',
      'comes later',
    ])
    const report = result.output + JSON.stringify(result.tests)
    expect(result.code).not.toBe(0)
    expect(report).toMatch(/Unmocked request: [^]*by work that the test \\?"leaves work behind/)
    expect(report).toContain('/fetch (2 times)')
    expect(report).not.toMatch(/uncaught|unhandled|hang up/i)
  },
)

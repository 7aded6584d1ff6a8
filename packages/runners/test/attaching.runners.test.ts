import { afterAll, expect, test } from 'vitest'
import { shareOf } from '../../e2e/test/support/matrix.ts'
import { writeFiles } from '../../e2e/test/support/project.ts'
import { expectPasses, named, project, runnersLedBy, runWith } from './support/runners.ts'
import { SEALED } from './support/sealed.ts'

const cwd = project({ 'sealed.test.cjs': SEALED, 'early.cjs': 'globalThis.savedNow = Date.now' }, afterAll)

const IN_ORDER = {
  vitest(files) {
    writeFiles(cwd, { 'order.mjs': `export default { test: { globals: true, setupFiles: ${JSON.stringify(files)} } }` })
    return ['--config=order.mjs']
  },
  mocha: (files) => files.flatMap((file) => ['--require', file]),
  'node:test': (files) => files.flatMap((file) => ['--import', file]),
}

test.each(shareOf(['mocha', 'vitest', 'node:test']))(
  '%s warns of a setup file that runs before ours',
  async (runner) => {
    writeFiles(cwd, { 'ours.mjs': `import 'snowglobe/${runner.replace(':', '-')}/setup'` })
    async function outputOf(files) {
      const args = [...IN_ORDER[runner](files), 'sealed.test.cjs']
      return (await expectPasses(1, runner, cwd, args, { setup: null })).output
    }
    expect(await outputOf(['./early.cjs', './ours.mjs'])).toContain("early.cjs ran before Snowglobe's setup")
    expect(await outputOf(['./ours.mjs', './early.cjs'])).not.toContain('ran before')
  },
)

test.each(runnersLedBy('mocha'))('%s says that a missing file ended with an earlier test', async (runner) => {
  writeFiles(cwd, {
    'gone.test.cjs': `const fs = require('node:fs'); const { afterAll, describe, it } = require('./runner.cjs')
describe('files', () => {
  it('writes', () => { fs.mkdirSync('out'); fs.writeFileSync('out/a.txt', ''); fs.writeFileSync('b.txt', '') })
  it('lists', () => void fs.readdirSync('out'))
  it('misses another', () => void fs.readFileSync('out/a'))
  afterAll(() => fs.unlinkSync('b.txt'))
})`,
  })
  const result = await runWith(runner, cwd, ['gone.test.cjs'])
  expect(named(result, 'passed'), result.output).toEqual(['files > writes'])
  expect(result.tests['files > lists'].failure).toMatch(/"files > writes" wrote \S+a\.txt.*scope: 'file'/)
  expect(result.tests['files > misses another'].failure).not.toMatch(/wrote \S+a\.txt/)
  const reported = result.output + Object.values(result.tests).map(({ failure }) => failure)
  expect(reported).toMatch(/wrote \S+b\.txt.*scope: 'file'/)
})

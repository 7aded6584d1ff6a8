import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocks } from '../../../e2e/test/support/markdown.ts'
import { ROOT, run } from '../../../e2e/test/support/project.ts'
import { shake, SLOW } from '../support/cli.ts'

const EXAMPLE = join(ROOT, 'examples/flaky')

test('every flaky test of the example gets its cause, and no steady one is blamed', SLOW, async () => {
  const expected = JSON.parse(fs.readFileSync(join(EXAMPLE, 'expected.json'), 'utf8'))
  const { code, causes, report, byTest, stderr } = await shake(EXAMPLE, ['--', 'vitest', 'run'])
  // That test fails by true chance, and about one shake in a thousand sees it pass every time.
  const isLuck = (line) => line.startsWith('a key id is safe')
  const wanted = Object.entries(expected)
    .map(([name, cause]) => `${name}: ${cause}`)
    .sort()
  expect(causes.filter((line) => !isLuck(line))).toEqual(wanted.filter((line) => !isLuck(line)))
  expect([code, report.broken, stderr]).toEqual([1, [], expect.stringContaining('Shook 82 tests')])

  const details = {
    'the test card is valid': 'Expires: it fails from 2027-08-01 on.',
    'a trial lasts 14 days': 'around a daylight-saving change in America/New_York',
    'the next bill is in the next month': 'at the end of a month',
    'support is open': 'at weekends',
    'dates > a delivery shows its day': 'Fails in America/Los_Angeles, America/St_Johns.',
    'text > a slug is in lower case': 'Fails in tr-TR.',
    'a hold lapses on time': 'reads 1 ms short after the timer at test/unsealed/holds.test.ts:7',
    'a hold lasts until shortly before its end': 'the timer at test/unsealed/holds.test.ts:12 is 11 ms late',
    'migrations run in order': '/db, listed at src/files.ts:4',
    'the search box shows the latest query':
      'products/so (src/catalog.ts:2) finishes after GET https://shop.test/products/socks',
  }
  for (const [name, detail] of Object.entries(details)) expect(byTest[name].detail).toContain(detail)
  expect(byTest['a new account has no points'].related).toEqual([
    { file: 'test/accounts.test.ts', test: 'registering makes an account' },
  ])
})

test('the README shows real output', SLOW, async () => {
  const blocks = codeBlocks('README.md')
  const at = blocks.findIndex(({ code }) => code.includes('snowglobe shake'))
  const { stdout } = await run(blocks[at].code.trim(), { cwd: EXAMPLE })
  expect(stdout).toBe(blocks[at + 1].code)
})

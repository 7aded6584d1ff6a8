import { expect, test } from 'vitest'
import { named, project, runWith } from './support/runners.ts'

// matrix/runners.test.ts has what must hold in each version and pool.

test("a file's fixture lasts if beforeAll asks for it, and the failure says so if not", async () => {
  const source = (hook) => `import fs from 'node:fs'; import { test as base } from 'vitest'
const test = base.extend({ dir: [async ({}, use) => { const dir = fs.mkdtempSync('fixture-'); await use(dir); fs.rmSync(dir, { force: true, recursive: true }) }, { scope: 'file' }] })
${hook}
for (const n of [1, 2]) test('${hook ? 'early' : 'late'} ' + n, ({ dir }) => fs.writeFileSync(dir + '/a', ''))`
  const result = await runWith(
    'vitest',
    project({ 'a.test.js': source(''), 'b.test.js': source('test.beforeAll(({ dir }) => {})') }),
  )
  expect(named(result, 'failed'), result.output).toEqual(['late 2'])
  expect(result.tests['late 2'].failure).toContain('test.beforeAll(({ dir }) => {})')
})

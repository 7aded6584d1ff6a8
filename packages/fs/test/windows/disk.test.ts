// Runs the node:test files of `inside` under Windows' Node.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { SLOW, Wine } from '../../../e2e/test/support/wine.ts'

const FILES = ['conformance', 'differential', 'names', 'hand-over', 'process']
// For a long run: FS_SEQUENCES=2000 npx vitest run --mode windows -t differential
const { FS_SEQUENCES = '150', FS_SEED = '1' } = process.env

let removeFolder
const wine = new Wine(tempFolder({}, (remove) => (removeFolder = remove)))
const cwd = 'project'

beforeAll(async () => {
  await wine.start()
  await wine.install(cwd, { 'fast-check': createRequire(import.meta.url)('fast-check').__version })
  await wine.build(
    cwd,
    FILES.map((name) => join(import.meta.dirname, `inside/${name}.ts`)),
    ['fast-check'],
  )
}, SLOW)

afterAll(async () => {
  await wine.stop()
  removeFolder()
}, SLOW)

describe.each([20, 22])('on Node %i', { timeout: SLOW }, (node) => {
  test.each(FILES)('%s', (name) =>
    wine.expectPasses([`inside/${name}.mjs`], { cwd, node, env: { FS_SEQUENCES, FS_SEED } }),
  )
})

// As on GitHub's runners, whose temp folder is under C:\Users\RUNNER~1.
test('hand-over, where the temp folder is given by a short name', { timeout: SLOW }, async () => {
  const { output } = await wine.run('mkdir "C:\\Long Temp Folder" && dir /x C:\\', { cwd })
  const temp = JSON.stringify(`C:\\${/LONG~\w+/.exec(output)[0]}`)
  await wine.expectPasses(['-e', `process.env.TEMP = ${temp}; import('./inside/hand-over.mjs')`], { cwd })
})

import fs from 'node:fs'
import { join } from 'node:path'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { link, runVitest, tempFolder, vitestProject } from '../../e2e/test/support/project.ts'

const HEAD =
  "import fs from 'node:fs'; import { expect, test } from 'vitest'; import { createTestEnv } from 'snowglobe'\n"

test('with no setup, a write stream that is never awaited makes no real file', async () => {
  const folder = tempFolder()
  const env = createTestEnv()
  const streams = [fs.createWriteStream(`${folder}/a`).end('a'), new fs.WriteStream(`${folder}/b`).end('b')]
  const write = fs.promises.writeFile(`${folder}/c`, 'c')
  env.restore()
  await Promise.all([write, ...streams.map((stream) => new Promise((resolve) => stream.on('close', resolve)))])
  expect(fs.readdirSync(folder)).toEqual([])
})

test('with no setup, a readFileSync that was saved earlier still reads the real disk', () => {
  const { readFileSync } = fs
  using _env = createTestEnv()
  expect(readFileSync(import.meta.filename).includes('saved earlier')).toBe(true)
})

test.each(['disk', 'empty'])(
  'under base: %s, snapshots and coverage reach the disk, and stray writes do not',
  async (base) => {
    const source = (value) => `${HEAD}test('t', async () => {
    createTestEnv({ fs: { base: '${base}' } })
    expect.soft((await import('./value.js')).default).toMatchSnapshot()
    await expect('${value}').toMatchFileSnapshot('./out/value.txt')
    fs.createWriteStream('stray.txt').end('x')
    void fs.promises.readFile('/none').catch(() => fs.promises.writeFile('late.txt', 'x'))
  })`
    const project = vitestProject({ 'a.test.js': source('one'), 'value.js': 'export default 1' })
    link(project, '@vitest/coverage-v8')
    const first = await runVitest(project, ['--coverage'])
    expect(first.code, first.output).toBe(0)
    expect(fs.readFileSync(join(project, 'coverage/coverage-final.json'), 'utf8')).toContain('value.js')
    expect(fs.readFileSync(join(project, 'out/value.txt'), 'utf8')).toBe('one')
    expect(fs.readdirSync(project).filter((name) => name.endsWith('.txt'))).toEqual([])

    fs.writeFileSync(join(project, 'value.js'), 'export default 2')
    fs.writeFileSync(join(project, 'a.test.js'), source('two'))
    expect((await runVitest(project)).output).toMatch(/Snapshots +2 failed/)
  },
)

test('a report says how to raise the capacity, and how to share files with a child process', async () => {
  const { tests } = await runVitest(
    vitestProject({
      'a.test.js': `${HEAD}import { execFileSync } from 'node:child_process'
        test('full', () => { createTestEnv({ fs: { capacity: 1 } }); fs.writeFileSync('/a', 'xx') })
        test('child', () => { createTestEnv({ fs: { handOver: false } }); fs.writeFileSync('in.txt', 'x'); execFileSync('cat', ['in.txt']) })`,
    }),
  )
  expect(tests.full.failure).toContain('The memory disk was full at 1 bytes. Raise fs: { capacity }')
  expect(tests.child.failure).toContain('fs: { passthrough: [folder] }')
})

import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectExamplePasses, RUNNER_EXAMPLES } from './support/examples.ts'
import { ROOT, runVitest, vitestProject } from './support/project.ts'

const APPS = fs.readdirSync(join(ROOT, 'examples')).filter((name) => !RUNNER_EXAMPLES.includes(name))

test.each(APPS)('examples/%s passes', { timeout: 180_000 }, expectExamplePasses)

describe('examples/invoice-sync', () => {
  const folder = join(ROOT, 'examples/invoice-sync')
  const sources = Object.fromEntries(
    fs.globSync('{src,test}/*.ts', { cwd: folder }).map((file) => [file, fs.readFileSync(join(folder, file), 'utf8')]),
  )

  // Prints all that each test has seen, as it ends.
  const OBSERVER = `import { afterEach } from 'vitest'; import { currentEnv } from 'snowglobe'
afterEach(({ task }) => {
  const env = currentEnv()
  const requests = env.net.requests.map(({ at, headers, status }) => ({ at, headers, status }))
  const seen = [task.name, String(new Date()), (1234.5).toLocaleString(), Math.random(), crypto.randomUUID(), requests, env.fs.snapshot('/books')]
  console.log('SEEN ' + JSON.stringify(seen))
})`
  const copy = (changes) =>
    vitestProject({
      ...sources,
      'observer.js': OBSERVER,
      'vitest.config.js': "export default { test: { setupFiles: ['./test/setup.ts', './observer.js'] } }",
      ...changes,
    })

  test("sees the same values twice, alone, shuffled, and under another host's settings", async () => {
    const project = copy()
    async function observe(args, env) {
      const { code, output } = await runVitest(project, args, { env })
      expect(code, output).toBe(0)
      return output.match(/^SEEN .*/gm)
    }
    const first = await observe([])
    expect(first).toHaveLength(7)
    expect(await observe([])).toEqual(first)
    expect(await observe(['-t', 'backs off'])).toEqual([first[1]])
    expect(await observe([], { TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' })).toEqual(first)
    const shuffled = await observe(['--sequence.shuffle.tests', '--sequence.seed=3'])
    expect(shuffled).not.toEqual(first)
    expect(shuffled.sort()).toEqual(first.sort())
  })

  test('shows the month-end bug as the walk-through says', async () => {
    const { tests } = await runVitest(
      copy({ 'src/invoice.ts': sources['src/invoice.ts'].replace(/.*setDate\(0\)/, '') }),
    )
    const failures = Object.values(tests).filter(({ status }) => status === 'failed')
    expect(failures).toHaveLength(1)
    expect(failures[0].failure).toMatch(/ECONNRESET[^]*setTimeout of[^]*receipts\/2025-01-31/)
  })
})

import { expect, test } from 'vitest'
import { run, runVitest, vitestProject } from '../../e2e/test/support/project.ts'
import { headFor } from './support/child-suite.ts'
import { useRemote } from './support/remote.ts'

const remote = useRemote()
const head = () => headFor(remote)

test('an unmocked request fails its test, caught or forgotten, and no other', async () => {
  const before = await remote.arrivals()
  const { tests, output, code } = await runVitest(
    vitestProject({
      'a.test.js': `${head()}test('forgotten', () => { fetch(URL + '/beacon').catch(() => {}) })
test('caught', () => fetch(URL + '/a?token=hunter2', { headers: { authorization: 'hunter2' } }).catch(() => {}))
test('asserts in a handler', async () => {
  createTestEnv().net.use((await import('msw')).http.get(URL, () => expect('sent').toBe('wanted')))
  await viaHttp(URL).catch(() => {})
})
let release
test('leaves work', () => { new Promise((resolve) => (release = resolve)).then(() => fetch(URL + '/stray')).catch(() => {}) })
test('bystander', async () => { release(); await createTestEnv().settle() })`,
      'b.test.js': `${head()}beforeAll(() => fetch(URL + '/early').catch(() => {})); test('after beforeAll', () => {})`,
    }),
  )
  expect(tests.forgotten.failure).toMatch(/Unmocked request: GET \S+\/beacon\n {2}made at a.test.js:3/)
  expect(tests.caught.failure).toMatch(/Unmocked request: GET \S+\/a\?token=REDACTED\n {2}made at a.test.js:4/)
  expect(tests['asserts in a handler'].failure).toContain("expected 'sent' to be 'wanted'")
  expect([tests.bystander.status, code]).toEqual(['passed', 1])
  expect(output).toMatch(/\/stray\n.*\n {2}by work that the test "leaves work" in a.test.js started/)
  expect(output).toMatch(/\/early\n {2}made at b.test.js:3, outside any test/)
  expect(
    Object.values(tests)
      .map(({ failure }) => failure)
      .join(),
  ).not.toContain('hunter2')
  expect(await remote.arrivals()).toBe(before)
})

test('with no setup, an env that is never restored still gives its verdict', async () => {
  const attempt = `createTestEnv(); await fetch('http://127.0.0.1:${remote.ports.http}').catch(() => {})`
  const project = vitestProject({
    'vitest.config.js': 'export default {}',
    'a.test.js': `${head()}test('forgets', async () => { ${attempt} }); test('next', () => expect(Date.now()).toBeGreaterThan(1.75e12))`,
    'script.js': `import { createTestEnv } from 'snowglobe'; ${attempt}`,
  })
  const { tests } = await runVitest(project)
  expect([tests.forgets.failure, tests.next.status]).toEqual([expect.stringContaining('Unmocked request'), 'passed'])
  expect(await run('node script.js', { cwd: project })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Unmocked request'),
  })
})

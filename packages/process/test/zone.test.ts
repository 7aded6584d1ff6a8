import { join } from 'node:path'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { link, run, runVitest, tempFolder, vitestProject } from '../../e2e/test/support/project.ts'

const PRINT = `import { createTestEnv } from 'snowglobe'
createTestEnv(); console.log(process.env.TZ, new Date().getHours())`

test("the zone of the running package script is the default, and the host's is not", async () => {
  const scripts = {
    test: 'TZ=Asia/Tokyo npm run -s unit',
    unit: 'node print.mjs',
    other: 'node print.mjs',
    yarn: 'cross-env TZ="EST5EDT" node print.mjs',
  }
  const cwd = tempFolder({ 'print.mjs': PRINT, 'package.json': JSON.stringify({ scripts }) })
  link(cwd, 'snowglobe')
  const cases = [
    [{ TZ: 'UTC-1', npm_lifecycle_script: 'export TZ=UTC-1; node print.mjs' }, 'UTC-1 13'],
    [{ TZ: ':Europe/Rome', npm_lifecycle_script: "A=1 TZ=':Europe/Rome' node print.mjs" }, ':Europe/Rome 13'],
    [{ TZ: 'EST5EDT', npm_lifecycle_event: 'yarn', npm_package_json: join(cwd, 'package.json') }, 'EST5EDT 7'],
    [{ TZ: 'Asia/Tokyo', npm_lifecycle_event: 'other', npm_lifecycle_script: 'MY_TZ=Asia/Tokyo node' }, 'UTC 12'],
    [{ TZ: 'UTC-1', npm_lifecycle_script: 'TZ=UTC-1 node', SNOWGLOBE_TZ: 'Asia/Tokyo' }, 'Asia/Tokyo 21'],
    [{ SNOWGLOBE_TZ: ':US/Eastern' }, 'US/Eastern 7'],
  ]
  for (const [env, expected] of cases) {
    expect((await run(['node', 'print.mjs'], { cwd, env })).output.trim()).toBe(expected)
  }
  expect((await run('npm test -s', { cwd, env: { TZ: 'America/Lima' } })).output.trim()).toBe('Asia/Tokyo 21')
})

test("Vitest's test.env.TZ is the default, and the replay line carries it", async () => {
  const cwd = vitestProject({
    'vitest.config.js': "export default { test: { env: { TZ: 'UTC-1' }, setupFiles: ['snowglobe/vitest/setup'] } }",
    'a.test.js': `import { createTestEnv } from 'snowglobe'; import { expect, test } from 'vitest'
const atImport = new Date().getHours()
test('own', () => { createTestEnv({ timezone: 'UTC' }); expect(new Date().getHours()).toBe(12) })
test('default', () => expect([atImport, new Date().getHours()]).toEqual([13, 13]))
test('fails', () => expect(1).toBe(2))`,
  })
  const { tests } = await runVitest(cwd, [], { env: { TZ: 'America/Lima' } })
  expect(Object.values(tests).map(({ status }) => status)).toEqual(['passed', 'passed', 'failed'])
  expect(tests.fails.failure).toContain('SNOWGLOBE_TZ=UTC-1 ')
  expect(tests.fails.failure).not.toContain("host's TZ")
})

test.each([
  [{ timezone: 'BST' }, "ambiguous. Write 'Europe/London' or 'Asia/Dhaka'."],
  [{ vars: { TZ: 'ist' } }, "'Asia/Kolkata'"],
  [{ timezone: 'CEST' }, "Did you mean 'Europe/Berlin'?"],
  [{ now: '202503010900' }, "Write '2025-03-01T09:00'."],
  [{ now: '20250301090059' }, "Write '2025-03-01T09:00:59'."],
  [{ now: '250301090059' }, "Write '2025-03-01T09:00:59'."],
  [{ now: '20250301' }, "Write '2025-03-01'."],
  [{ now: '1740819600' }, "write '2025-03-01T09:00:00Z'."],
])('%j is refused with the spelling to use', (options, advice) => {
  expect(() => createTestEnv(options)).toThrow(advice)
})

test.each([
  [{ timezone: 'JST' }, '2025-01-15 21'],
  [{ timezone: 'CET' }, '2025-01-15 13'],
  [{ now: '946684800000' }, '2000-01-01 0'],
])('%j has one meaning, and is taken', (options, expected) => {
  using _env = createTestEnv(options)
  expect(`${new Date().toISOString().slice(0, 10)} ${new Date().getHours()}`).toBe(expected)
})

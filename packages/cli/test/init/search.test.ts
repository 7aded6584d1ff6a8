import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { setupText } from '../../src/init/setup-file.ts'
import { findSettings } from '../../src/project/mend.ts'
import { differences } from '../../src/project/mending/differences.ts'

const ROOT = join(tmpdir(), 'project')
const result = (file, name, error) => ({
  file: file && join(ROOT, file),
  name,
  occurrence: 0,
  status: error ? 'failed' : 'passed',
  error: error || undefined,
})
const refused = (rule) =>
  `Unmocked request: GET http://${rule}/\nAdd a handler, or let it through with net: { allow: ['${rule}'] }.`

/** Searches a suite in which each file has one test, whose error is a function of its options. */
async function search(suite) {
  const names = Object.keys(suite)
  const plain = {
    runners: [{ cwd: ROOT }],
    projects: [{ root: ROOT, timezone: 'Asia/Tokyo', locale: 'en-US' }],
    tests: names.map((name) => result(name, 'test')),
  }
  const trials = []
  const run = ({ overrides = [], ...shared }, files) => ({
    tests: names
      .filter((name) => files.includes(join(ROOT, name)))
      .map((name) => result(name, 'test', suite[name]({ ...shared, ...overrides.find((it) => it.files === name) }))),
  })
  const broken = differences(
    plain.tests,
    run(
      {},
      plain.tests.map(({ file }) => file),
    ).tests,
  )
  const found = await findSettings(broken, plain, async (...args) => (trials.push(args), run(...args)))
  return { ...found, trials }
}

const unless = (holds) => (options) => (holds(options) ? undefined : 'It failed.')

test('finds the least settings for each file, in runs that the files share', async () => {
  let port = 4000
  const { settings, unmended, trials } = await search({
    sound: () => undefined,
    date: unless(({ now, clock }) => now || clock === false),
    'date-too': unless(({ now, clock }) => now || clock === false),
    live: unless(({ now, clock }) => (now === 'real' && clock?.mode === 'real') || clock === false),
    service: ({ net, timezone }) =>
      net?.allow?.includes('localhost') ? !timezone && 'Zone' : refused(`127.0.0.1:${port++}`),
    temp: unless(({ fs }) => fs === false || fs?.passthrough.some((it) => it.tmpdir)),
    disk: unless(({ fs }) => fs === false),
    hopeless: () => 'It failed.',
  })
  expect(settings.overrides).toEqual([
    { files: ['date', 'date-too'], now: expect.stringMatching(/^\d{4}-/) },
    { files: ['disk'], fs: false },
    { files: ['live'], now: 'real', clock: { mode: 'real' } },
    { files: ['service'], net: { allow: ['localhost'] }, timezone: 'Asia/Tokyo' },
    { files: ['temp'], fs: { passthrough: [{ tmpdir: true }] } },
  ])
  expect(unmended).toMatchObject([{ file: join(ROOT, 'hopeless') }])
  expect(trials.length).toBeLessThan(14)
  expect(trials.flatMap(([, files]) => files)).not.toContain(join(ROOT, 'sound'))
})

test('gives real randomness or the real date to a test whose service refuses what it has seen', async () => {
  const sending = (idOf) => {
    const seen = new Set()
    return (options) => {
      if (options.net !== false && !options.net?.allow) return refused('127.0.0.1:5432')
      const id = idOf(options)
      return seen.has(id) ? 'Duplicate key' : void seen.add(id)
    }
  }
  const { settings, unmended } = await search({
    uuid: sending(({ random }) => (random === false || random?.crypto === false ? Symbol() : 'seeded')),
    stamp: sending(({ now, clock }) => (now === 'real' || clock === false ? Symbol() : now)),
  })
  expect([settings.overrides, unmended]).toEqual([
    [
      { files: ['stamp'], net: { allow: ['localhost'] }, now: 'real' },
      { files: ['uuid'], net: { allow: ['localhost'] }, random: { crypto: false } },
    ],
    [],
  ])
})

test('names a folder in which all files need the same', async () => {
  const dated = unless(({ now, clock }) => now || clock === false)
  const names = [...'abcde'].flatMap((name) => [`old/${name}`, `mixed/${name}`])
  const { settings } = await search({ ...Object.fromEntries(names.map((name) => [name, dated])), 'mixed/f': () => {} })
  expect(settings.overrides[0].files).toEqual([...[...'abcde'].map((name) => `mixed/${name}`), 'old/**'])
})

test('never opens the way to another machine, even in a trial', async () => {
  const { settings, unmended, trials } = await search({
    atOnce: () => refused('localhost.api.test'),
    later: ({ now, clock }) => (now || clock === false ? refused('api.test') : 'It failed.'),
  })
  expect([settings, unmended.length]).toEqual([{}, 2])
  expect(JSON.stringify(trials)).not.toMatch(/"net":false|api\.test/)
})

test('allows a socket whose name changes, by a pattern', async () => {
  let count = 0
  const { settings, unmended } = await search({
    socket: ({ net }) => {
      const path = `/run/app-${count++}/db.sock`
      return net?.allow.some((rule) => rule.regExp && new RegExp(rule.regExp).test(path)) ? undefined : refused(path)
    },
  })
  const [{ regExp }] = settings.overrides[0].net.allow
  expect([unmended, new RegExp(regExp).test('/run/other.sock')]).toEqual([[], false])
})

test('a test that is missing or skipped differs, and one that has a new name in each run does not', () => {
  const plain = ['port 1', 'skips', 'same', 'same'].map((name) => result('a', name))
  const now = [result('a', 'port 2'), { ...result('a', 'skips'), status: 'skipped' }, result('a', 'same')]
  expect(differences(plain, now).map(({ name }) => name)).toEqual(['skips', 'same'])
})

test("tests' names and errors stay text in the setup file", () => {
  const name = '*/\nthrow 1\u2028throw 2\rthrow 3 `${x}`'
  const options = { timezone: "'\\\n" }
  const exception = { files: ["it's"], options, reason: 'They do.', tests: [result('a', name, name.slice(3))] }
  const text = setupText(
    'mocha',
    [exception],
    { isModule: false, quote: "'", semicolon: '', lineEnd: '\n' },
    { folder: ROOT },
  )
  const calls = []
  new Function('require', text)(() => ({ setupTestEnv: (given) => calls.push(given) }))
  expect(calls).toEqual([{ overrides: [{ files: "it's", ...options }] }])
})

test('a test whose name changes is not taken for another of them that a filter has skipped', () => {
  const named = (seed) => [
    { file: 'a', name: `left out ${seed}`, status: 'skipped' },
    { file: 'a', name: `kept ${seed}`, status: 'passed' },
  ]
  expect(differences(named(1), named(2))).toEqual([])
})

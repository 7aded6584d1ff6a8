// Several processes at once, and processes that are killed. Their project lies in their temp folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { link, run, tempFolder } from '../../e2e/test/support/project.ts'
import { realTree } from './support/real-tree.ts'

// For a long run: FS_KILLS=200 npx vitest run hand-over-runs
const KILLS = Number(process.env.FS_KILLS ?? 6)

function machine() {
  const TMPDIR = tempFolder({
    'foreign/kept.txt': 'foreign',
    'foreign/sub/kept.txt': 'foreign',
    'project/package.json': '{}',
    'project/src/kept.txt': 'source',
  })
  const cwd = join(TMPDIR, 'project')
  fs.cpSync(join(import.meta.dirname, 'fixtures/runs'), cwd, { recursive: true })
  link(cwd, 'snowglobe')
  async function start() {
    const child = spawn(process.execPath, ['scripted.mjs'], {
      cwd,
      env: { ...process.env, TMPDIR },
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    const closed = once(child, 'close')
    onTestFinished(() => void child.kill('SIGKILL'))
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
    await answers.next()
    return {
      ask: async (line) => (child.stdin.write(`${line}\n`), JSON.parse((await answers.next()).value)),
      end: () => (child.stdin.end(), closed),
      kill: () => (child.kill('SIGKILL'), closed),
    }
  }
  const ledgers = () => fs.globSync(`${TMPDIR}/snowglobe-ledgers-*/*`)
  return { TMPDIR, cwd, start, ledgers, nextRun: async () => (await start()).end() }
}

test('a kill at any point damages nothing, and later runs clear the temp folder', { timeout: 3_600_000 }, async () => {
  const { TMPDIR, cwd, nextRun } = machine()
  const before = realTree(TMPDIR)
  const victim = (point) => run([process.execPath, 'victim.mjs', String(point)], { cwd, env: { TMPDIR } })
  const whole = await victim(0)
  expect([whole.code, realTree(TMPDIR)], whole.output).toEqual([0, before])

  const points = Array.from({ length: Number(whole.stdout) }, (_, index) => index + 1)
  const size = Math.min(KILLS, points.length)
  const [chosen] = fc.sample(fc.shuffledSubarray(points, { minLength: size, maxLength: size }), { seed: 1, numRuns: 1 })
  let killed = 0
  // Each victim first sweeps after the one before, so some are killed at that.
  for (const point of chosen) {
    if ((await victim(point)).code === null) killed++
    expect(realTree(TMPDIR), `killed at ${point}`).toMatchObject(before)
  }
  await nextRun()
  // A run cannot vouch for a folder that it made before it had handed anything over, or for an empty ledger.
  const isExpected = (name) => name in before || /^(early|snowglobe-ledgers)-/.test(name)
  expect([killed, fs.readdirSync(TMPDIR).filter((name) => !isExpected(name))]).toEqual([size, []])
  expect(realTree(`${TMPDIR}/foreign`)).toEqual(before.foreign[1])
})

test('the sweep leaves a live run, the project, and what others have put in the place of ours', async () => {
  const { TMPDIR, cwd, start, nextRun } = machine()
  const first = await start()
  const own = await first.ask("fs.mkdtempSync(tmp + '/own-')")
  await first.ask("env.fs.write({ 'new.txt': '', [tmp]: { 'fixed/a': '', 'replaced/a': '' } }), sh('true')")
  await nextRun()
  expect(fs.existsSync(own)).toBe(true)

  await first.kill()
  fs.writeFileSync(`${TMPDIR}/fixed/theirs`, '')
  fs.rmSync(`${TMPDIR}/replaced`, { recursive: true })
  fs.mkdirSync(`${TMPDIR}/replaced`)
  fs.writeFileSync(`${TMPDIR}/replaced/a`, '')
  const { stderr } = await run([process.execPath, 'scripted.mjs'], { cwd, env: { TMPDIR } })
  expect(fs.globSync('{own-*,fixed/*,replaced/*,project/new.txt,snowglobe-*}', { cwd: TMPDIR }).sort()).toEqual([
    'fixed/theirs',
    'project/new.txt',
    'replaced/a',
  ])
  expect(stderr).toContain(`${cwd}/new.txt`)
})

test.runIf(process.platform === 'linux')(
  'a reused pid does not hide a kill, and a pid from another container proves none',
  async () => {
    const { start, ledgers, nextRun } = machine()
    const first = await start()
    const own = await first.ask("fs.mkdtempSync(tmp + '/own-')")
    await first.ask("sh('true')")
    await first.kill()
    const [ledger] = ledgers()
    const [header, ...facts] = fs.readFileSync(ledger, 'utf8').split('\n')
    const rewrite = (fields) =>
      fs.writeFileSync(ledger, [JSON.stringify({ ...JSON.parse(header), ...fields }), ...facts].join('\n'))
    rewrite({ space: 'elsewhere' })
    await nextRun()
    expect(fs.existsSync(own)).toBe(true)
    rewrite({ pid: process.pid })
    await nextRun()
    expect([fs.existsSync(own), ledgers()]).toEqual([false, []])
  },
)

test.runIf(process.platform === 'linux')(
  'two runs with one seed get different temp folders, and a lone run the seeded one',
  async () => {
    const { start } = machine()
    const runs = [await start(), await start()]
    const make = "fs.mkdtempSync(tmp + '/own-')"
    const folders = [await runs[0].ask(make), await runs[1].ask(make)]
    for (const [index, { ask }] of runs.entries()) await ask(`sh('touch ${index}', '${folders[index]}')`)
    expect(folders.map((folder) => fs.readdirSync(folder))).toEqual([['0'], ['1']])
    await Promise.all(runs.map(({ end }) => end()))
    expect(await (await start()).ask(make)).toBe(folders[0])
  },
)

test("runs share a common folder, do not see each other's files, and take turns at one name", async () => {
  const { TMPDIR, start } = machine()
  const before = realTree(TMPDIR)
  const [first, second, third] = [await start(), await start(), await start()]
  const work = (name, text) =>
    `env.fs.write({ [tmp + '/common/${name}/file']: '${text}' }), sh('cat file', tmp + '/common/${name}')`
  expect(await first.ask(work('a', 'first'))).toBe('first')
  expect(await second.ask("[fs.existsSync(tmp + '/common'), fs.readdirSync(tmp)]")).toEqual([
    false,
    ['foreign', 'project'],
  ])
  expect(await second.ask(work('b', 'second'))).toBe('second')
  const waiting = third.ask(work('a', 'third'))
  expect(await first.ask("sh('cat file', tmp + '/common/a')")).toBe('first')
  await first.end()
  expect([await waiting, await second.ask("sh('cat file', tmp + '/common/b')")]).toEqual(['third', 'second'])
  await second.end()
  await third.end()
  expect(realTree(TMPDIR)).toEqual(before)
})

test.skipIf(process.platform === 'darwin')(
  'an older file that a child has moved into a folder of the test is not removed',
  async () => {
    const { start } = machine()
    const first = await start()
    const own = await first.ask("fs.mkdtempSync(tmp + '/own-')")
    await first.ask(`sh('touch made; mv ../foreign/kept.txt .', '${own}')`)
    await first.end()
    expect(fs.readdirSync(own)).toEqual(['kept.txt'])
  },
)

test('a test that hands nothing over makes nothing real, and process.exit() undoes a hand-over', async () => {
  const { TMPDIR, start } = machine()
  const [before, { ctimeMs }] = [realTree(TMPDIR), fs.statSync(TMPDIR)]
  const first = await start()
  await first.ask(
    "sh('true'), fs.writeFileSync(fs.mkdtempSync(tmp + '/own-') + '/a.js', ''), fs.rmSync('src', { recursive: true })",
  )
  expect(fs.statSync(TMPDIR).ctimeMs).toBe(ctimeMs)
  await first.ask("sh('true'), process.nextTick(process.exit)")
  await first.end()
  expect(realTree(TMPDIR)).toEqual(before)
})

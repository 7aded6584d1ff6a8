// Each test here sets a trap for the hand-over: something on the real disk that is not the test's.
import 'snowglobe/vitest/setup'
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { createTestEnv, currentEnv } from 'snowglobe'
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { realTree } from './support/real-tree.ts'

const sh = (line, cwd) => execSync(line, { cwd, encoding: 'utf8' })
const temp = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'handed-')))
const CACHE = join(import.meta.dirname, '../node_modules/.cache')

// A shell that is told what to do through a pipe, so that nothing can know its work for this process's.
let stranger, answers, env
const theirs = []
async function byStranger(line) {
  stranger.stdin.write(`echo "$(${line})"\n`)
  return (await answers.next()).value
}
async function foreignFolder(above = fs.realpathSync(tmpdir())) {
  const made = await byStranger(`mkdir -p ${above}; mktemp -d ${above}/foreign-XXXXXX`)
  await byStranger(`cd ${made}; echo old > old; mkdir sub; echo deep > sub/deep`)
  theirs.push(made)
  return made
}
const onDisk = (folder) => env.real(() => realTree(folder))

beforeAll(() => {
  stranger = spawn('sh')
  answers = createInterface({ input: stranger.stdout })[Symbol.asyncIterator]()
})
beforeEach(() => void (env = currentEnv()))
afterAll(async () => {
  await byStranger(`rm -rf ${theirs.join(' ')}`)
  await once(stranger.stdin.end() && stranger, 'close')
})

/** Runs `meanwhile` while a child of the test is running in `cwd`. */
async function withChild(cwd, meanwhile) {
  const child = spawn('cat', { cwd })
  await meanwhile()
  await once(child.stdin.end() && child, 'close')
}

const PLACES = [
  ['the temp folder', undefined],
  ['the project', CACHE],
]

test.each(PLACES)("in %s, another's folder gets only new files, and is then as it was", async (_, above) => {
  const folder = await foreignFolder(above)
  const before = onDisk(folder)
  fs.writeFileSync(`${folder}/new`, 'new')
  fs.writeFileSync(`${folder}/old`, 'changed')
  fs.renameSync(`${folder}/sub`, `${folder}/moved`)
  expect(sh('cat ol* ne* mov*/deep su*/deep', folder)).toBe('old\nnewdeep\ndeep\n')
  fs.renameSync(`${folder}/new`, `${folder}/old`)
  fs.rmSync(folder, { recursive: true })
  expect(onDisk(folder)).toEqual(before)
})

test.each(PLACES)(
  'in %s, what another process writes while a child runs stays, even if the test clears the folder',
  async (_, above) => {
    const folder = await foreignFolder(above)
    await withChild(folder, () =>
      byStranger(`cd ${folder}; echo a > theirs; echo b > sub/theirs; echo c > saved; mv saved old`),
    )
    const before = onDisk(folder)
    fs.rmSync(`${folder}/old`)
    fs.rmSync(`${folder}/sub`, { recursive: true })
    for (const name of fs.readdirSync(folder)) fs.rmSync(join(folder, name))
    env.restore()
    expect([Object.keys(before), onDisk(folder)]).toEqual([['old', 'sub', 'theirs'], before])
  },
)

test("a folder with a fixed name that leads to the test's own keeps what others have put in it", async () => {
  const common = join(await foreignFolder(), 'common')
  fs.mkdirSync(common)
  await withChild(fs.mkdtempSync(`${common}/own-`), () => byStranger(`mkdir ${common}/theirs`))
  env.restore()
  expect(Object.keys(onDisk(common))).toEqual(['theirs'])
})

test("a new file with a name in another's folder is not changed through its name in the test's", async () => {
  const [folder, cwd] = [await foreignFolder(), temp()]
  // As a package manager does, with its store.
  await withChild(cwd, () => byStranger(`echo stored > ${folder}/new; ln ${folder}/new ${cwd}/linked`))
  const before = onDisk(folder)
  fs.writeFileSync(`${cwd}/linked`, 'changed')
  expect([sh('cat linked', cwd), onDisk(folder)]).toEqual(['changed', before])
})

test("a child's file whose names are all in the test's folders stays one file", () => {
  const [cwd, other] = [temp(), temp()]
  sh(`echo old > a; mkdir sub; ln a sub/b; ln a ${other}/c`, cwd)
  fs.writeFileSync(`${cwd}/a`, 'new')
  expect(sh(`cat sub/b ${other}/c`, cwd)).toBe('newnew')
})

test('links that lead out are not followed, by a write or by the undo', async () => {
  const [folder, cwd] = [await foreignFolder(), temp()]
  const before = onDisk(folder)
  fs.mkdirSync(`${cwd}/swapped`)
  fs.writeFileSync(`${cwd}/swapped/old`, 'own')
  process.chdir(`${cwd}/swapped`)
  sh(`ln -s ${folder} soft; ln ${folder}/sub/deep hard; rm -r swapped; ln -s ${folder} swapped`, cwd)
  for (const path of ['soft/old', 'swapped/old', 'hard']) fs.writeFileSync(`${cwd}/${path}`, 'changed')
  fs.chmodSync(`${cwd}/hard`, 0o400)
  fs.rmSync(`${cwd}/swapped/sub`, { recursive: true })
  expect(onDisk(folder)).toEqual(before)
  env.restore()
  expect([onDisk(folder), env.real(() => fs.existsSync(cwd))]).toEqual([before, false])
})

test('a folder of the test that a child has replaced by a link is removed as a link', async () => {
  const [folder, cwd] = [await foreignFolder(), temp()]
  const before = onDisk(folder)
  fs.writeFileSync(`${cwd}/old`, 'own')
  sh(`rm -r ${cwd}; ln -s ${folder} ${cwd}`, tmpdir())
  env.restore()
  expect([onDisk(folder), env.real(() => fs.existsSync(cwd))]).toEqual([before, false])
})

test('passthrough and env.real() are not undone', () => {
  const [passed, early] = env.real(() => [temp(), temp()])
  theirs.push(passed, early)
  createTestEnv({ fs: { passthrough: [passed] } })
  sh(`touch child ${passed}/child`, early)
  env.real(() => fs.writeFileSync(`${early}/meant`, ''))
  env.restore()
  expect([Object.keys(onDisk(passed)), Object.keys(onDisk(early))]).toEqual([['child'], ['meant']])
})

test('the folder of a server that has detached itself is not put back under it', async () => {
  const data = env.real(temp)
  theirs.push(data)
  env.real(() => fs.writeFileSync(`${data}/server.pid`, '1'))
  const warn = vi.spyOn(console, 'warn')
  await withChild(data, () => byStranger(`echo rows > ${data}/table`))
  env.restore()
  expect([Object.keys(onDisk(data)), warn.mock.calls]).toEqual([['server.pid', 'table'], []])
  warn.mockRestore()
})

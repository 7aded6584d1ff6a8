import fs from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { codeBlocks } from '../support/markdown.ts'
import { installNode } from '../support/nodes.ts'
import { ROOT, run, runOk, tempFolder } from '../support/project.ts'
import { packTarball } from '../support/tarball.ts'

const SLOW = { timeout: 600_000 }
const readmeTest = codeBlocks('README.md').find(({ language }) => language === 'ts').code
const tool = (name) => join(import.meta.dirname, '../../node_modules/.bin', name)

/** Follows the README in an empty folder, on the oldest line of Node that is supported. */
async function followReadme(source) {
  const options = { cwd: tempFolder({ 'upload.test.ts': readmeTest }), node: await installNode(20) }
  await runOk(['npm', 'install', '--save-dev', 'vitest', 'msw', source, '--no-audit', '--no-fund'], options)
  return run('npx vitest run', options)
}

describe('the tarball', () => {
  const folder = tempFolder({}, afterAll)
  let tarball
  beforeAll(async () => void (tarball = await packTarball(folder)))

  test("passes the README's test", SLOW, async () => {
    expect((await followReadme(tarball)).output).toMatch(/Tests +1 passed \(1\)/)
  })

  test('has each page of the manual that its README links to', async () => {
    const { stdout } = await runOk(['tar', '-tzf', tarball])
    const readme = fs.readFileSync(join(ROOT, 'README.md'), 'utf8')
    const pages = readme.match(/(?<=\]\()docs\/[\w-]+\.md/g).map((page) => `package/${page}`)
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(pages))
  })

  test.each([
    ['publint', '--strict'],
    ['attw', '--format=ascii'],
  ])('is clean under %s', async (name, flag) => {
    const { code, output } = await run([tool(name), tarball, flag])
    expect(code, output).toBe(0)
  })
})

test("a git install passes the README's test", SLOW, async () => {
  // A repository of the files as they are now, committed or not.
  const repository = tempFolder()
  const { stdout } = await runOk('git ls-files -z --cached --others --exclude-standard')
  for (const file of stdout.split('\0').filter((name) => name && fs.existsSync(join(ROOT, name)))) {
    fs.cpSync(join(ROOT, file), join(repository, file))
  }
  await runOk(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.test commit -qm snapshot',
    { cwd: repository },
  )
  expect((await followReadme(`git+${pathToFileURL(repository)}`)).output).toMatch(/Tests +1 passed \(1\)/)
})

// Git is real. It is handed each test's folder when it starts, and no test has to clean up.
import { mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTestEnv, currentEnv } from 'snowglobe'
import { beforeEach, expect, test } from 'vitest'
import { git, release } from '../src/release.ts'

let repo: string

async function commit(subject: string, file: string, text: string) {
  writeFileSync(join(repo, file), text)
  await git(repo, 'add', '.')
  await git(repo, 'commit', '--message', subject)
}

beforeEach(async () => {
  repo = realpathSync(mkdtempSync(join(tmpdir(), 'repo-')))
  // Git reads its settings from a file of the test's too, and none of the user's.
  const config = `${repo}.gitconfig`
  createTestEnv({
    vars: { GIT_CONFIG_GLOBAL: config, GIT_CONFIG_NOSYSTEM: '1' },
    fs: { files: { [config]: '[user]\nname = Test\nemail = test@example.test\n' } },
  })
  await git(repo, 'init')
  await commit('Start', 'package.json', '{ "version": "1.4.2" }')
  await git(repo, 'tag', 'v1.4.2')
})

test("a feature makes a minor release, dated by the test's clock", async () => {
  await commit('fix: round totals', 'totals.js', '')
  await commit('feat: export as CSV', 'csv.js', '')

  expect(await release(repo)).toBe('1.5.0')

  expect(await git(repo, 'show', 'v1.5.0:CHANGELOG.md')).toBe(
    '## 1.5.0 (2025-01-15)\n- feat: export as CSV\n- fix: round totals',
  )
  expect(currentEnv().fs.changes().created).toEqual(expect.arrayContaining([expect.stringMatching(/tags\/v1\.5\.0$/)]))
})

test('git sees a change that is not committed', async () => {
  writeFileSync(join(repo, 'notes.txt'), 'to do')
  await expect(release(repo)).rejects.toThrow('Commit your changes first')
})

test('a full disk leaves the repository as it was', async () => {
  await commit('fix: round totals', 'totals.js', '')
  currentEnv().fs.fail({ path: join(repo, 'CHANGELOG.md'), op: 'write', code: 'ENOSPC' })

  await expect(release(repo)).rejects.toMatchObject({ code: 'ENOSPC' })

  expect(readFileSync(join(repo, 'package.json'), 'utf8')).toBe('{ "version": "1.4.2" }')
  expect(await git(repo, 'status', '--porcelain')).toBe('')
})

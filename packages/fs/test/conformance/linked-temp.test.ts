// macOS keeps its temp folder behind a link: /var leads to /private/var.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTestEnv } from 'snowglobe'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'

test.each(['disk', 'empty'])('a temp folder behind a link is one folder by both paths, with base: %s', (base) => {
  const top = tempFolder({ 'private/var/T/old.txt': '' })
  fs.symlinkSync('private/var', join(top, 'var'))
  vi.stubEnv('TMPDIR', join(top, 'var/T'))
  onTestFinished(() => void vi.unstubAllEnvs())
  {
    using env = createTestEnv({ fs: { base } })
    const folder = fs.mkdtempSync(join(tmpdir(), 'work-'))
    const resolved = folder.replace(join(top, 'var'), join(top, 'private/var'))
    fs.writeFileSync(join(folder, 'a.txt'), 'text')
    expect([fs.realpathSync(folder), fs.readdirSync(resolved)]).toEqual([resolved, ['a.txt']])
    expect(execFileSync('cat', ['a.txt'], { cwd: folder, encoding: 'utf8' })).toBe('text')
    env.fs.fail({ path: folder, op: 'read' })
    expect(() => fs.readFileSync(join(resolved, 'a.txt'))).toThrow('EIO')
  }
  expect(fs.readdirSync(tmpdir())).toEqual(['old.txt'])
})

import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'

export async function git(cwd: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)('git', args, { cwd })).stdout.trim()
}

/** Raises the version in package.json, lists the commits since the last tag in the changelog, commits and tags. */
export async function release(cwd: string): Promise<string> {
  if (await git(cwd, 'status', '--porcelain')) throw new Error('Commit your changes first')
  const manifest = JSON.parse(await readFile(join(cwd, 'package.json'), 'utf8'))
  const subjects = (await git(cwd, 'log', '--format=%s', `v${manifest.version}..`)).split('\n').filter(Boolean)
  if (subjects.length === 0) throw new Error('There is nothing to release')

  const [major, minor, patch] = manifest.version.split('.').map(Number)
  const hasFeature = subjects.some((subject) => subject.startsWith('feat'))
  const version = hasFeature ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`
  const notes = [`## ${version} (${new Date().toISOString().slice(0, 10)})`, ...subjects.map((it) => `- ${it}`)]
  const earlier = await readFile(join(cwd, 'CHANGELOG.md'), 'utf8').catch(() => '')
  try {
    await writeFile(join(cwd, 'package.json'), `${JSON.stringify({ ...manifest, version }, null, 2)}\n`)
    await writeFile(join(cwd, 'CHANGELOG.md'), `${notes.join('\n')}\n${earlier && `\n${earlier}`}`)
  } catch (error) {
    await git(cwd, 'reset', '--hard')
    await git(cwd, 'clean', '--force')
    throw error
  }
  await git(cwd, 'add', '.')
  await git(cwd, 'commit', '--message', `Release ${version}`)
  await git(cwd, 'tag', `v${version}`)
  return version
}

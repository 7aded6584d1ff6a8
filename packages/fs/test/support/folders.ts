import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { currentEnv } from 'snowglobe'
import { expect, onTestFinished } from 'vitest'

export const real = (action) => currentEnv().real(action)

function fingerprint(folder) {
  return ['.', ...fs.readdirSync(folder, { recursive: true })].map((name) => {
    const { mode, mtimeMs, ctimeMs, uid } = fs.lstatSync(join(folder, name))
    return [
      name,
      mode,
      mtimeMs,
      ctimeMs,
      uid,
      (mode & fs.constants.S_IFMT) === fs.constants.S_IFREG && fs.readFileSync(join(folder, name), 'hex'),
    ]
  })
}

/** A folder on the real disk. Unless it is `shared`, the test fails if anything in it has changed at its end. */
export function realFolder(files = {}, { shared = false } = {}) {
  const env = currentEnv()
  return env.real(() => {
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-')))
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
      fs.writeFileSync(join(folder, name), content)
    }
    const before = fingerprint(folder)
    onTestFinished(() =>
      env.real(() => {
        const after = fingerprint(folder)
        fs.rmSync(folder, { recursive: true })
        if (!shared) expect(after).toEqual(before)
      }),
    )
    return folder
  })
}

/** The `code` that a call throws, or `'ok'`. */
export function codeOf(call) {
  try {
    call()
    return 'ok'
  } catch (error) {
    return error.code
  }
}

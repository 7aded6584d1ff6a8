import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { currentEnv } from 'snowglobe'

/** A real folder with these files. It goes with the rest of this Windows. */
export function realFolder(files = {}, parent = tmpdir()) {
  const folder = fs.mkdtempSync(join(parent, 'Snowglobe-'))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
    fs.writeFileSync(join(folder, name), content)
  }
  return folder
}

/** Runs `action` on the real disk. */
export const real = (action) => currentEnv().real(action)

/** The `code` that a call throws, or `'ok'`. */
export function codeOf(call) {
  try {
    call()
    return 'ok'
  } catch (error) {
    return error.code
  }
}

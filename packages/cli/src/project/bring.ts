import fs from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { built } from '@snowglobe/env/shake'
import { FOLDER_VARIABLE, REQUEST_FILE, VITEST_SETUP_FILE, type Request } from './protocol.ts'
import { sourceOf } from './source.ts'

/**
 * Prepares one run in the empty `folder`, and gives the variables to add to its command's. They load a hook into
 * every Node process, which acts only in a runner's own. So it works under any wrapper, and changes no file.
 */
export function bring(
  folder: string,
  request: Request,
  variables: Readonly<Record<string, string | undefined>> = {},
): Record<string, string> {
  const only = request.only?.map((file) => resolve(file))
  fs.writeFileSync(join(folder, REQUEST_FILE), JSON.stringify({ ...request, only }))
  if (request.settings) {
    // Vite 5 cannot resolve a file URL.
    const adapter = JSON.stringify(built('vitest.mjs').replaceAll(sep, '/'))
    const imports = `import { tmpdir } from 'node:os'\nimport { setupTestEnv } from ${adapter}`
    fs.writeFileSync(join(folder, VITEST_SETUP_FILE), `${imports}\nsetupTestEnv(${sourceOf(request.settings)})\n`)
  }
  const preload = `--require ${JSON.stringify(built('hooks/preload.cjs'))}`
  const NODE_OPTIONS = `${variables.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? ''} ${preload}`.trim()
  return { NODE_OPTIONS, [FOLDER_VARIABLE]: folder }
}

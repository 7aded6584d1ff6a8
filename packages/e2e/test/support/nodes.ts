import fs from 'node:fs'
import { join } from 'node:path'
import { ROOT, runOk } from './project.ts'

// Exact, since the fakes are compared with Node's own errors, and a new release must not fail an old commit.
const RELEASES = { 20: '20.20.2', 22: '22.23.3', 24: '24.21.0', 26: '26.10.0' }

/** The path of a Node of that version, installed from npm on first use and kept with the other dependencies. */
export async function installNode(version) {
  if (process.version.startsWith(`v${version}.`)) return process.execPath
  const cache = join(ROOT, 'node_modules/.cache/nodes')
  const folder = join(cache, RELEASES[version])
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, { recursive: true })
    // Moved into place when it is whole, since two test files may ask at once.
    const staging = fs.mkdtempSync(join(cache, 'staging-'))
    fs.writeFileSync(join(staging, 'package.json'), '{}')
    await runOk(['npm', 'install', '--no-audit', '--no-fund', `node@${RELEASES[version]}`], { cwd: staging })
    if (fs.existsSync(folder)) fs.rmSync(staging, { recursive: true })
    else fs.renameSync(staging, folder)
  }
  return join(folder, 'node_modules/node/bin/node')
}

import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { link, ROOT, run, tempFolder, writeFiles } from '../../../e2e/test/support/project.ts'
import { project as runnersProject } from '../../../runners/test/support/runners.ts'

export const CLI = join(ROOT, 'dist/cli.mjs')
export const SLOW = { timeout: 1_200_000 }

/** A CommonJS project with every runner installed, and no files but `files`. */
export function project(files) {
  const folder = runnersProject({})
  for (const name of fs.readdirSync(folder).filter((entry) => entry !== 'node_modules')) fs.rmSync(join(folder, name))
  writeFiles(folder, { 'package.json': '{}', ...files })
  return folder
}

/** A port that was free a moment ago. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export const snowglobe = (args, options) => run([process.execPath, CLI, ...args], options)

/** Shakes, and adds the JSON report and each finding's cause by its test's name. */
export async function shake(cwd, args, env) {
  const path = join(tempFolder(), 'report.json')
  const result = await snowglobe(['shake', '--json', path, ...args], { cwd, env })
  if (!fs.existsSync(path)) throw new Error(`No report was written:\n${result.output}`)
  const report = JSON.parse(fs.readFileSync(path, 'utf8'))
  const byTest = Object.fromEntries(report.findings.map((finding) => [finding.test, finding]))
  return { ...result, report, byTest, causes: report.findings.map(({ test, cause }) => `${test}: ${cause}`).sort() }
}

/** The arguments that shake the a.test.js of `mochaProject()`, with the setup. */
export const MOCHA = ['--', 'mocha', '--require', 'snowglobe/mocha/setup', 'a.test.js']

/** A project whose a.test.js holds `source`. */
export function mochaProject(source, files = {}) {
  const head = "const assert = require('node:assert'), { currentEnv } = require('snowglobe')"
  return project({ 'a.test.js': `${head}\n${source}`, ...files })
}

/** The arguments that shake the a.test.js of `nodeProject()`, with the setup. */
export const NODE = ['--', 'node', '--import', 'snowglobe/node-test/setup', 'a.test.js']

/** For a shake of many runs: a file of node:test that Node runs by itself starts quickest. */
export function nodeProject(source, files = {}) {
  const head =
    "const assert = require('node:assert'), { currentEnv } = require('snowglobe'), { it } = require('node:test')"
  const folder = tempFolder({ 'package.json': '{}', 'a.test.js': `${head}\n${source}`, ...files })
  link(folder, 'snowglobe')
  return folder
}

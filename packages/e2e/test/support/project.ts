import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const ROOT = join(import.meta.dirname, '../../../..')

// A child must behave as it would in a user's terminal, whatever started this run.
const INHERITED =
  /^(VITEST|SNOWGLOBE_|NODE_OPTIONS$|NODE_PATH$|NODE_ENV$|CI$|GITHUB_ACTIONS$|FORCE_COLOR$|TEST$|SHELL$|PSModulePath$|npm_(package|lifecycle|command|config_(local_prefix|prefix|user_agent)))/

/** Runs a command, or a line for the shell, to its end. */
export async function run(command, { cwd = ROOT, env = {}, node = process.execPath } = {}) {
  const [file, ...args] = typeof command === 'string' ? ['sh', '-c', command] : command
  const base = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))
  const PATH = [dirname(node), process.env.PATH].join(delimiter)
  const child = spawn(file, args, {
    cwd,
    env: { ...base, PATH, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { code, stdout, stderr, output: stdout + stderr }
}

/** Like `run()`, but throws with the output unless the command succeeds. */
export async function runOk(command, options) {
  const result = await run(command, options)
  if (result.code !== 0) throw new Error(`${[command].flat().join(' ')} exited with ${result.code}:\n${result.output}`)
  return result
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    fs.writeFileSync(join(folder, path), content)
  }
}

/** A folder outside the checkout. `onDone` is given its removal; the default is the end of the test. */
export function tempFolder(files = {}, onDone = onTestFinished) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-')))
  onDone(() => fs.rmSync(folder, { recursive: true, force: true }))
  writeFiles(folder, files)
  return folder
}

/** Links a package, and its commands, into a project. `from` is the folder whose node_modules has it. */
export function link(project, name, from = ROOT) {
  const source = name === 'snowglobe' ? ROOT : fs.realpathSync(join(from, 'node_modules', name))
  const target = join(project, 'node_modules', name)
  fs.mkdirSync(dirname(target), { recursive: true })
  fs.mkdirSync(join(project, 'node_modules/.bin'), { recursive: true })
  if (name !== 'snowglobe') fs.symlinkSync(source, target)
  else {
    // A copy, because runners treat a linked package as source.
    for (const entry of ['dist', 'package.json']) fs.cpSync(join(ROOT, entry), join(target, entry), { recursive: true })
    fs.symlinkSync(join(ROOT, 'node_modules'), join(target, 'node_modules'))
  }
  const { bin = {} } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'))
  for (const [command, path] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
    fs.writeFileSync(
      join(project, 'node_modules/.bin', command),
      `#!/bin/sh\nexec node '${join(source, path)}' "$@"\n`,
      { mode: 0o755 },
    )
  }
}

/** A Vitest project on the built package, with the one-line setup unless `files` has a config. */
export function vitestProject(files, onDone = onTestFinished) {
  const project = tempFolder(
    {
      'package.json': '{ "type": "module" }',
      'vitest.config.js': "export default { test: { setupFiles: ['snowglobe/vitest/setup'] } }",
      ...files,
    },
    onDone,
  )
  for (const name of ['snowglobe', 'vitest', 'msw']) link(project, name)
  return project
}

/** Runs Vitest in `cwd`. `tests` gives each test's status and failure text by its full name. */
export async function runVitest(cwd, args = [], options = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'snowglobe-report-'))
  try {
    const report = join(folder, 'report.json')
    const cli = join(cwd, 'node_modules/vitest/vitest.mjs')
    const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
    const result = await run([options.node ?? process.execPath, cli, 'run', ...reporters, ...args], { cwd, ...options })
    if (!fs.existsSync(report)) throw new Error(`Vitest wrote no report:\n${result.output}`)
    const all = JSON.parse(fs.readFileSync(report, 'utf8')).testResults.flatMap((file) => file.assertionResults)
    const entries = all.map(({ ancestorTitles, title, status, failureMessages }) => [
      [...ancestorTitles, title].join(' > '),
      { status, failure: failureMessages.join('\n') },
    ])
    return { ...result, tests: Object.fromEntries(entries) }
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

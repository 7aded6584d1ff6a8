// Every Node process under the user's command loads this. Only a runner's own process acts on it.
import fs from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { readStart } from '@snowglobe/env/shake'
import type { RunnerName } from '../protocol.ts'
import { adjustArguments } from './arguments.ts'
import { isWanted, log, request, setUp } from './channel.ts'
import { recordNodeTests, whenRootExists } from './node-test.ts'

const BINS =
  /[\\/](?:(vitest)[\\/]vitest\.mjs|(jest)(?:-cli)?[\\/]bin[\\/]jest\.js|(mocha)[\\/]bin[\\/]_?mocha(?:\.c?js)?)$/
const entry = process.argv[1] && fs.existsSync(process.argv[1]) ? fs.realpathSync(process.argv[1]) : ''

function announce(name: RunnerName, version: string, args: string[], isWorker = false): void {
  log({ type: 'runner', name, version, cwd: process.cwd(), execArgv: process.execArgv, args, isWorker })
}

function usersNodeOptions(): string | undefined {
  return process.env.NODE_OPTIONS?.replace(/--require[ =]("[^"]*|\S*)hooks[\\/]+preload\.cjs"?/g, '').trim()
}

/** Node has dropped the options of a config file for our `NODE_OPTIONS`, so this process starts again with them. */
function restoreOptions(displaced: readonly string[]): void {
  if (usersNodeOptions() || displaced.every((flag) => process.execArgv.includes(flag))) return
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const args = [...displaced, ...process.execArgv, ...process.argv.slice(1)]
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1)
}

// A runner that a test starts is that test's business.
function stopSpreading(): void {
  const rest = usersNodeOptions()
  if (rest) process.env.NODE_OPTIONS = rest
  else delete process.env.NODE_OPTIONS
}

function enterRunner(name: Exclude<RunnerName, 'node:test'>): void {
  const manifest = join(dirname(entry), name === 'vitest' ? '.' : '..', 'package.json')
  const args = process.argv.slice(2)
  announce(name, (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version, args)
  stopSpreading()
  process.argv.splice(2, Infinity, ...adjustArguments(name, args))
}

function enterNodeTests(isRunner = false): void {
  stopSpreading()
  if (request.record) recordNodeTests(entry, isRunner)
  if (isRunner) whenRootExists(() => setUp('node-test'))
  else setUp('node-test')
}

function enterNodeRunner(sharesProcess: boolean): void {
  announce('node:test', process.versions.node, process.argv.slice(1))
  // From Node 21 on these are globs.
  const literal = (path: string): string =>
    process.version.startsWith('v20.') ? path : path.replace(/[[*?{}(]/g, '[$&]')
  const files = request.only?.map((file) => literal(relative('.', file).replaceAll(sep, '/')))
  // A shard of the narrowed list might not hold the wanted file, so there the other files' processes end at once.
  if (files && !process.execArgv.some((flag) => flag.startsWith('--test-shard')))
    process.argv.splice(1, Infinity, ...files)
  if (sharesProcess) enterNodeTests(true)
}

/** Whether this is `node some.test.js`, and not a script that starts test files with `run()`. */
function isTestFile(): boolean {
  if (process.execArgv.some((flag) => flag.startsWith('--test-'))) return true
  if (!entry || entry.includes(`${sep}node_modules${sep}`) || !fs.statSync(entry).isFile()) return false
  const lines = fs.readFileSync(entry, 'utf8').match(/^.*['"]node:test['"]/gm) ?? []
  return lines.some((line) => !/\brun\b/.test(line))
}

function enter(): void {
  const { isRunner, sharesProcess, displaced } = readStart()
  // A process with a channel to its parent cannot hand that on, and has its parent's flags.
  if (!process.send && !process.env.NODE_TEST_CONTEXT) restoreOptions(displaced)
  const name = BINS.exec(entry)?.slice(1).find(Boolean)
  if (name) return enterRunner(name as 'vitest' | 'jest' | 'mocha')
  const isWorker = process.env.NODE_TEST_CONTEXT !== undefined
  if (!isWorker && isRunner) return enterNodeRunner(sharesProcess)
  if (!isWorker && !isTestFile()) return
  announce('node:test', process.versions.node, process.argv.slice(1), isWorker)
  if (!isWanted(entry || resolve(process.argv[1] ?? ''))) process.exit(0)
  enterNodeTests()
}

if (isMainThread) enter()

import 'snowglobe/vitest/setup'
import { execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { Worker } from 'node:worker_threads'
import { createTestEnv, currentEnv } from 'snowglobe'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { codeOf, real, realFolder } from './support/folders.ts'
import { realTree } from './support/real-tree.ts'

const read = (path) => fs.readFileSync(path, 'utf8')
const sh = (line, cwd, options) => execSync(line, { cwd, encoding: 'utf8', ...options })
const temp = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'handed-')))
const isReal = (path) => real(() => fs.existsSync(path))
/** Ends the env, and then looks at the real disk. */
function afterTheEnd(look) {
  const env = currentEnv()
  env.restore()
  return env.real(look)
}

test('contents, modes, links and times that were set are handed over, and then all goes', () => {
  const cwd = temp()
  currentEnv().fs.write({
    [cwd]: {
      run: { content: '#!/bin/sh\necho ran', mode: 0o750 },
      link: { symlink: 'run' },
      old: { content: '', mtime: 5000 },
    },
  })
  fs.linkSync(`${cwd}/old`, `${cwd}/twin`)
  expect(sh('./link; echo more >> twin; touch "$(printf \'\\377\')"; mkdir -p made/deep; chmod 500 made', cwd)).toBe(
    'ran\n',
  )
  expect([
    read(`${cwd}/old`),
    fs.statSync(`${cwd}/twin`).nlink,
    real(() => fs.statSync(`${cwd}/run`).mode & 0o777),
  ]).toEqual(['more\n', 2, 0o750])
  fs.utimesSync(`${cwd}/run`, 1, 7)
  expect(real(() => fs.statSync(`${cwd}/run`).mtimeMs)).toBe(7000)
  expect(afterTheEnd(() => fs.existsSync(cwd))).toBe(false)
})

test('a file keeps its inode number and its dates, and what a child writes is dated by the clock', async () => {
  const env = createTestEnv({ now: 1_000_000 })
  const cwd = temp()
  fs.writeFileSync(`${cwd}/a`, 'a')
  const { ino } = fs.statSync(`${cwd}/a`)
  await env.clock.advance('1m')
  sh('touch b', cwd)
  await env.clock.advance('1m')
  expect([fs.statSync(`${cwd}/a`), fs.statSync(`${cwd}/b`)]).toMatchObject([
    { ino, mtimeMs: 1_000_000 },
    { mtimeMs: 1_060_000 },
  ])
})

test('changes(), snapshot() and fail() cover both sides', () => {
  const early = realFolder({ edit: '1', drop: '2', same: '3' }, { shared: true })
  const cwd = temp()
  const env = createTestEnv({ fs: { files: { [cwd]: { given: 'g', used: 'u' } } } })
  fs.writeFileSync(`${cwd}/own`, 'o')
  sh(`echo + >> given; rm used; echo c > child; cd ${early}; echo + >> edit; rm drop; touch same new`, cwd)
  const inOrder = (...paths) => paths.sort()
  expect(env.fs.changes()).toEqual({
    created: inOrder(`${cwd}/child`, `${cwd}/own`, `${early}/new`),
    modified: inOrder(`${cwd}/given`, `${early}/edit`),
    deleted: inOrder(`${cwd}/used`, `${early}/drop`),
  })
  expect(env.fs.snapshot()).toEqual({ [`${cwd}/child`]: 'c\n', [`${cwd}/given`]: 'g+\n', [`${cwd}/own`]: 'o' })
  expect(env.fs.snapshot(early)).toEqual({ [`${early}/edit`]: '1+\n', [`${early}/new`]: '', [`${early}/same`]: '3' })
  env.fs.fail({ path: `${cwd}/child`, op: 'write', code: 'ENOSPC' })
  expect([codeOf(() => fs.appendFileSync(`${cwd}/child`, 'x')), sh('cat child', cwd)]).toEqual(['ENOSPC', 'c\n'])
})

test('files that were handed over take no capacity, and crash() leaves them, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const env = createTestEnv({ fs: { capacity: 10 } })
  const cwd = temp()
  fs.writeFileSync(`${cwd}/a`, '12345678')
  sh('true', cwd)
  fs.appendFileSync(`${cwd}/a`, '12345678')
  fs.writeFileSync('/in-memory', '12345678')
  env.fs.crash()
  expect([read(`${cwd}/a`).length, read('/in-memory'), warn.mock.calls.join()]).toEqual([
    16,
    '',
    expect.stringContaining('count as synced'),
  ])
  warn.mockRestore()
})

test('a running child sees what the test makes later, and watchers hear of what the child does', async () => {
  const cwd = temp()
  const child = spawn('sh', ['-c', 'read file; cat "$file" > copy; read done'], { cwd })
  const heard = new Promise((resolve) => {
    const watcher = fs.watch(cwd, (_, name) => name === 'copy' && read(`${cwd}/copy`) && resolve(watcher.close()))
  })
  const later = join(temp(), 'later')
  fs.writeFileSync(later, 'late')
  child.stdin.write(`${later}\n`)
  await heard
  await once(child.stdin.end('\n') && child, 'close')
  expect(read(`${cwd}/copy`)).toBe('late')
})

test('with no outsider running, a new temp folder stays in memory, and the project is handed only to one that is led there', () => {
  const inProject = join(import.meta.dirname, 'never-real.txt')
  fs.writeFileSync(inProject, '')
  const cwd = temp()
  sh('true', cwd)
  expect([isReal(cwd), isReal(temp()), isReal(inProject)]).toEqual([true, false, false])
})

test('forks, streams as stdio, paths in variables, sockets and attached databases are served too', async () => {
  const folder = temp()
  fs.writeFileSync(`${folder}/child.cjs`, "process.stdout.write(require('fs').readFileSync(process.env.INPUT))")
  fs.writeFileSync(`${folder}/in`, 'input')
  const out = fs.createWriteStream(`${folder}/out`)
  await once(out, 'open')
  await once(
    fork(`${folder}/child.cjs`, {
      cwd: folder,
      execArgv: [],
      env: { INPUT: `${folder}/in` },
      stdio: ['ignore', out, 'inherit', 'ipc'],
    }),
    'close',
  )
  await once(out.end('!'), 'close')
  expect(read(`${folder}/out`)).toBe('input!')

  const sockets = temp()
  const server = createServer().listen(`${sockets}/a.sock`)
  expect(fs.statSync(`${sockets}/a.sock`).isSocket()).toBe(true)
  await once(server.close(), 'close')

  const attached = join(temp(), 'b.db')
  using database = new DatabaseSync(':memory:')
  database.exec(`attach '${attached}' as b; create table b.t (a)`)
  expect(fs.statSync(attached).size).toBeGreaterThan(0)
})

test('a descriptor of a real file is lent at its position, and one that is only in memory is refused', () => {
  const fd = fs.openSync(import.meta.filename, 'r')
  fs.readSync(fd, Buffer.alloc(7))
  expect(sh('head -c 11', undefined, { stdio: [fd] })).toBe("'snowglobe/")
  expect(() => spawnSync('true', { stdio: [fs.openSync('/log', 'w')] })).toThrow('needs /log, which is only in memory')
  expect(() => currentEnv().restore()).toThrow('fs.passthrough')
})

test('handOver: false keeps everything in memory', () => {
  createTestEnv({ fs: { handOver: false } })
  const cwd = temp()
  expect([spawnSync('true', { cwd }).error.code, isReal(cwd)]).toEqual(['ENOENT', false])
  expect(() => createTestEnv({ fs: { handOver: 'no' } })).toThrow("Invalid fs.handOver: 'no'")
})

test('a stream that the test leaves behind finishes in memory', async () => {
  const cwd = temp()
  const stream = fs.createWriteStream(`${cwd}/log`)
  await once(stream, 'open')
  execFileSync('true', { cwd })
  const env = currentEnv()
  env.restore()
  await once(stream.end('late'), 'close')
  expect(env.real(() => fs.existsSync(cwd))).toBe(false)
})

describe('a child that the test has not awaited', () => {
  test('keeps its files for a moment, and shows in no listener of the process', () => {
    const [cwd, listeners] = [temp(), process.listenerCount('exit')]
    const child = spawn('sleep', ['600'], { cwd })
    // It outlives the test's hooks by far, unless the end of the test waits for a timer that is due sooner than its own.
    real(() => setTimeout(() => ((wasThere = fs.existsSync(cwd)), child.kill()), 200))
    exit = once(child, 'exit')
    expect(process.listenerCount('exit')).toBe(listeners)
  })

  let wasThere, exit
  afterAll(async () => {
    await exit
    expect(wasThere).toBe(true)
  })
})

describe('what is started before the tests', () => {
  let worker, folder, database, log
  beforeAll(() => {
    const program =
      "const { parentPort: port } = require('worker_threads'); port.on('message', ({ file }) => port.postMessage(require('fs').readFileSync(file, 'utf8')))"
    worker = new Worker(program, { eval: true })
    folder = temp()
    database = new DatabaseSync(`${folder}/open.db`)
    database.exec('create table t (a)')
    log = fs.openSync(`${folder}/log`, 'a')
  })
  afterAll(async () => {
    database.close()
    fs.closeSync(log)
    fs.rmSync(folder, { recursive: true })
    await worker.terminate()
  })

  test('is handed the files that a message names', async () => {
    const file = join(temp(), 'job')
    fs.writeFileSync(file, 'work')
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A worker has no origin.
    worker.postMessage({ file })
    expect(await once(worker, 'message')).toEqual(['work'])
  })

  test('keeps the files that it has open, while the rest of their folder is put back', () => {
    sh('touch other', folder)
    database.exec('insert into t values (1)')
    fs.writeSync(log, 'line')
    const [names, rows] = afterTheEnd(() => {
      using again = new DatabaseSync(`${folder}/open.db`)
      return [realTree(folder), again.prepare('select * from t').all()]
    })
    expect([Object.keys(names), names.log[1], rows.length]).toEqual([['log', 'open.db'], 'line', 1])
  })
})

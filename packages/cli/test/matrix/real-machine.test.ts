import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { MOCHA, mochaProject, NODE, nodeProject, project, shake, SLOW } from '../support/cli.ts'

const SLEEP = "const assert = require('node:assert'), { setTimeout: sleep } = require('node:timers/promises')"
const TIMING = `
it('short', async () => { const start = Date.now(); await sleep(20); assert.ok(Date.now() - start >= 20) })
it('late', async () => { const start = performance.now(); await sleep(20); assert.ok(performance.now() - start < 31) })
it('tick', () => assert.equal(Date.now(), Date.now()))
it('rollover', () => assert.equal(Math.floor(Date.now() / 1000), Math.floor(Date.now() / 1000)))
it('sound: margins', async () => { const start = Date.now(); await sleep(20); assert.ok(Math.abs(Date.now() - start - 5015) < 5000) })
it('sound: never back', async () => { let last = 0; await Promise.all([1, 1, 2].map(async (ms) => { await sleep(ms); assert.ok(last <= (last = performance.now())) })) })
it('sound: errors do not add up', async () => { const start = Date.now(); for (let n = 0; n < 5; n++) await sleep(4); assert.ok(Date.now() - start >= 19) })
it('sound: in order', async () => { const seen = []; await Promise.all([1, 2, 3].map((ms) => sleep(ms).then(() => seen.push(ms)))); assert.deepEqual(seen, [1, 2, 3]) })`

test('with no setup, timing is tried by default, with its line and margin, and no file changes', SLOW, async () => {
  const cwd = project({ 'a.test.js': `${SLEEP}${TIMING}` })
  const before = fs.readdirSync(cwd)
  const { report, byTest } = await shake(cwd, ['--', 'mocha', 'a.test.js'])
  expect(Object.fromEntries(report.findings.map((it) => [it.test, `${it.cause}: ${it.detail}`]))).toEqual({
    short: 'timing: Fails when the clock reads 1 ms short after the timer at a.test.js:2.',
    late: 'timing: Fails when the timer at a.test.js:3 is 11 ms late.',
    tick: 'timing: Fails when the clock ticks 1 ms just before it is read at a.test.js:4 (the 2nd time).',
    rollover: expect.stringContaining('timing: Fails when the clock ticks into the next second'),
  })
  expect([report.broken, fs.readdirSync(cwd)]).toEqual([[], before])
  expect((await run(byTest.late.replay, { cwd })).output).toMatch(/0 passing[^]*1 failing/)
})

test('a test with a virtual clock may count on it, unless timing is asked for', SLOW, async () => {
  const cwd = mochaProject(`it('exact', () => assert.equal(Date.now(), Date.now()))
    it('phase', () => assert.ok(Date.now() % 1000 < 500))`)
  expect((await shake(cwd, MOCHA)).causes).toEqual([])
  const { byTest, causes } = await shake(cwd, ['--only', 'timing,calendar', ...MOCHA])
  expect(causes).toEqual(['exact: timing', 'phase: timing'])
  expect(byTest.phase.detail).toContain('starts at .500, .700, .900 or .999 of a second')
})

test('a setup that keeps the real clock gets timing by default', SLOW, async () => {
  const cwd = project({
    'setup.js': "require('snowglobe/mocha').setupTestEnv({ clock: false })",
    // It tells the virtual clock by its date, so that no real timer can make it fail by chance.
    'a.test.js': `${SLEEP}\nit('t', async () => { const start = Date.now(); await sleep(5); assert.ok(new Date().getFullYear() !== 2025 || Date.now() - start < 10) })`,
  })
  const { byTest } = await shake(cwd, ['--', 'mocha', '-r', './setup.js', 'a.test.js'])
  expect(byTest.t.detail).toBe('Fails when the timer at a.test.js:2 is 5 ms late.')
})

const SOCKETS = `
const net = require('node:net'), http = require('node:http'), zlib = require('node:zlib'), { once } = require('node:events'), { text } = require('node:stream/consumers'), { setTimeout: sleep } = require('node:timers/promises')
let server
afterEach(() => void server?.close())
async function open(onSocket) { await once((server = net.createServer(onSocket)).listen(0, '127.0.0.1'), 'listening'); return net.connect(server.address().port, '127.0.0.1') }
async function site(handler) { await once((server = http.createServer(handler)).listen(0, '127.0.0.1'), 'listening'); return (path) => once(http.get({ host: '127.0.0.1', port: server.address().port, path, agent: false }), 'response').then(([reply]) => text(reply)) }
it('end', async () => { const client = await open((socket) => socket.end('!')); await once(client, 'data'); await sleep(30); assert.ok(client.readableEnded) })
it('accept', async () => { let isKnown; const client = await open((socket) => (isKnown = socket.end())); await once(client.resume(), 'connect'); await new Promise(setImmediate); assert.ok(isKnown) })
it('chunks', async () => assert.equal(String(await once(await open((socket) => (socket.write('hel'), socket.end('lo'))), 'data')), 'hello'))
it('packets', async () => assert.equal((await once(await open((socket) => socket.end('!'.repeat(3000))), 'data'))[0].length, 3000))
it('reset', async () => { let accepted; const peer = new Promise((done) => (accepted = done)), client = await open(accepted); await once(client, 'connect'); (await peer).destroy(); const ended = once(client.resume(), 'close').catch((error) => error); client.write('a'); client.write('b'); assert.equal((await ended).code, 'EPIPE') })
it('sound: what the test pushes itself is whole', async () => { const client = await open((socket) => socket.resume()); await once(client, 'connect'); client.push(Buffer.alloc(3000)); const { length } = client.read(); client.destroy(); assert.equal(length, 3000) })
it('sound: a spy on push sees what has come', async () => { const client = await open((socket) => socket.end('!')), { push } = client; assert.equal(await new Promise((done) => (client.push = (chunk) => (push.call(client, chunk), done(client.readableLength)))), 1); client.destroy() })
it('sound: a TLS handshake is not split', async () => assert.equal((await once(await open((socket) => socket.end(Buffer.alloc(3000, Buffer.from([22, 3])))), 'data'))[0].length, 3000))
it('sound: one small write is one chunk', async () => assert.equal(String(await once(await open((socket) => socket.end('hello')), 'data')), 'hello'))
it('sound: writes to a closed peer end in a close', async () => { let accepted; const peer = new Promise((done) => (accepted = done)), client = await open(accepted); await once(client, 'connect'); (await peer).destroy(); client.resume().on('error', () => {}).write('a'); client.write('b'); await new Promise((done) => client.on('close', done)); assert.ok(client.destroyed) })
it('requests', async () => { const seen = [], get = await site((request, reply) => reply.end(String(seen.push(request.url)))); await Promise.all([get('/a'), get('/b')]); assert.deepEqual(seen, ['/a', '/b']) })
it('http2', async () => { const http2 = require('node:http2'); let isSeen; await once((server = http2.createServer()).on('stream', (stream) => stream.respond({}, { endStream: (isSeen = true) })).listen(0, '127.0.0.1'), 'listening'); const client = http2.connect('http://127.0.0.1:' + server.address().port); await once(client, 'remoteSettings'); const closed = once(client.request().resume(), 'close'); await sleep(20); const wasSeen = isSeen; await closed; client.close(); assert.ok(wasSeen) })
it('pool', async () => { let isDone; zlib.gzip('a', () => (isDone = true)); await sleep(10); assert.ok(isDone) })
it('sound: a cut-off stream gives its data first', async () => { const stream = zlib.createGunzip(); stream.write(zlib.gzipSync('!'.repeat(99)).subarray(0, -4)); stream.end(); assert.equal(await new Promise((done) => stream.on('data', () => done('data')).on('error', () => done('error'))), 'data') })
it('sound: bytes keep their order', async () => { const sent = Array.from({ length: 20 }, (_, n) => String(n).repeat(60_000)); assert.ok(sent.join('') === await text(await open(async (socket) => { for (const part of sent) { socket.write(part); await sleep(1) } socket.end() }))) })
it('sound: the sender is not held up', async () => { const client = await open((socket) => socket.resume()); await once(client, 'connect'); const start = Date.now(); await new Promise((done) => client.end('!', done)); assert.equal(Date.now(), start) })
it('sound: a small reply is one chunk', async () => { const get = await site((_, reply) => reply.end('hello')); assert.equal(await get('/'), 'hello') })
it('sound: a reset comes after its data', async () => { let seen = ''; const client = await open((socket) => socket.write('ab', () => setTimeout(() => socket.resetAndDestroy(), 5))); const [{ code }] = await once(client.on('data', (data) => (seen += data)), 'error'); assert.deepEqual([seen, code], ['ab', 'ECONNRESET']) })`

test("the schedule covers the test's own sockets and the thread pool", SLOW, async () => {
  const cwd = project({ 'a.test.js': `const assert = require('node:assert')${SOCKETS}` })
  const { report } = await shake(cwd, ['--only', 'schedule', ...MOCHA])
  expect(Object.fromEntries(report.findings.map(({ test, detail }) => [test, detail]))).toEqual({
    end: expect.stringMatching(/the end to the client of connection 1 .* after setTimeout of 30 ms .* 3[01] ms\.$/),
    accept: expect.stringContaining('the accepting of connection 1'),
    chunks: expect.stringContaining('comes in several chunks'),
    packets: expect.stringContaining('comes in several chunks'),
    reset: expect.stringContaining('the reset to the client of connection 1'),
    requests: expect.stringMatching(/connection 1 .* comes after .*connection 2/),
    http2: expect.stringContaining('data to the server of connection 1'),
    pool: expect.stringMatching(/compression .* after setTimeout of 10 ms/),
  })
  expect([report.broken, report.notes]).toEqual([[], undefined])
})

const LEFT_RUNNING = `
const { spawn } = require('node:child_process'), { once } = require('node:events'), fs = require('node:fs'), { tmpdir } = require('node:os')
// The plain run always passes, however busy the machine is.
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])
async function output(event) { let seen = ''; const child = spawn('echo', ['hi']); child.stdout.on('data', (data) => (seen += data)); await once(child, event); return seen }
it('after', () => { const start = Date.now(); setTimeout(() => check(Date.now() - start >= 20), 20) })
it('sound: after', () => { const start = Date.now(); setTimeout(() => check(Date.now() - start >= 10), 20) })
it('output', async () => { let seen; const child = spawn('sh', ['-c', 'echo hi; exec sleep 0.05']); child.stdout.on('data', (data) => (seen = data)); await once(child, 'exit'); check(seen || !child.stdout.bytesRead) })
it('sound: output', async () => assert.equal(await output('close'), 'hi\\n'))
it('sound: messages come before the close', async () => { const seen = [], child = spawn(process.execPath, ['-e', 'process.send(1); process.send(2)'], { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] }); await once(child.on('message', (n) => seen.push(n)), 'close'); assert.deepEqual(seen, [1, 2]) })
it('named by pid', async () => { const path = tmpdir() + '/note-' + process.pid + '-' + (20_000 + process.pid); let isDone; const writing = fs.promises.writeFile(path, '').then(() => (isDone = true)); await sleep(20); const wasDone = isDone; await writing; fs.rmSync(path); check(wasDone) })
// Last, since its timer would rightly be blamed for failing any test that it fired in.
it('sound: what is left always throws', () => void setTimeout(() => check(false), 20))`

test('it finds errors after the end of a test, a slow child, and a race on a file named by the pid', SLOW, async () => {
  const cwd = project({ 'a.test.js': `${SLEEP}${LEFT_RUNNING}` })
  const { causes, byTest, report } = await shake(cwd, ['--only', 'schedule,timing', '--', 'mocha', 'a.test.js'])
  expect([causes, report.broken]).toEqual([['after: timing', 'named by pid: schedule', 'output: schedule'], []])
  expect(byTest.output.detail).toMatch(/the first output of child process .* after the exit of child process/)
  expect(byTest.after.error).toContain('After the test had ended: ')
  // The line that the failure prints has to bring the setup and the variation along.
  const [, line] = /Replay: (.*)/.exec((await run(byTest.after.replay, { cwd })).output)
  expect((await run(line, { cwd })).output).toMatch(/1 failing[^]*After the test had ended/)
})

const CLOSE_CALLS = `
const { setImmediate: turn } = require('node:timers/promises'), fs = require('node:fs')
// The plain run always passes, however busy the machine is.
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])
const race = () => Promise.race([sleep(1, 'timer'), turn('immediate')])
const used = ({ user, system } = process.threadCpuUsage()) => user + system, compute = () => { for (const end = used() + 8000; used() < end;); }
it('immediate first', async () => check(await race() === 'immediate'))
it('timer first', async () => check(await race() === 'timer'))
it('set', async () => check(await Promise.race([sleep(21, 'long'), sleep(20, 'short')]) === 'short'))
it('work', () => { const start = Date.now(); compute(); check(Date.now() - start < 20) })
it('work between timers', async () => { const long = sleep(30, 'long'); compute(); check(await Promise.race([long, sleep(20, 'short')]) === 'short') })
it('sound: after a file call', (done) => fs.stat('.', () => race().then((winner) => check(winner === 'immediate')).then(done, done)))
it('sound: after a timer', async () => { await sleep(1); check(await race() === 'immediate') })
it('sound: immediates keep their order', async () => { const timer = sleep(1); check(await Promise.race([turn('a'), turn('b')]) === 'a'); await timer })
it('sound: equal timers keep their order', async () => check(await Promise.race([sleep(20, 'a'), sleep(20, 'b')]) === 'a'))
it('sound: set well apart', async () => check(await Promise.race([sleep(30, 'long'), sleep(20, 'short')]) === 'short'))
it('sound: work', () => { const start = Date.now(); compute(); check(Date.now() - start < 500) })`

test('timing changes the order of close timers and immediates, and draws work out', SLOW, async () => {
  const cwd = project({ 'a.test.js': `${SLEEP}${CLOSE_CALLS}` })
  const { report } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])
  expect(Object.fromEntries(report.findings.map(({ test, detail }) => [test, detail]))).toEqual({
    'immediate first':
      'Fails when a timer that is due in 1 ms fires before the immediate at a.test.js:5 (called from a.test.js:7).',
    'timer first': expect.stringMatching(
      /^Passes only if a timer that is due in 1 ms fires before the immediate at a.test.js:5/,
    ),
    set: 'Fails when 1 ms passes just after the timer at a.test.js:9 is set.',
    'work between timers': 'Fails when 10 ms pass just after the timer at a.test.js:11 is set.',
    work: 'Fails when the work before the clock is read at a.test.js:10 (the 2nd time) takes 20 ms.',
  })
  expect([report.broken, report.notes]).toEqual([[], undefined])
})

const OTHER_SENDERS = `
const { Worker } = require('node:worker_threads'), dgram = require('node:dgram'), { once } = require('node:events'), fs = require('node:fs'), { tmpdir } = require('node:os')
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])
async function logged(wait) { const folder = fs.mkdtempSync(tmpdir() + '/log-'), path = folder + '/log', worker = new Worker('./log.js', { workerData: path }), exit = once(worker, 'exit'); await wait(worker, exit); const text = fs.readFileSync(path, 'utf8'); const [code] = await exit; fs.rmSync(folder, { recursive: true }); return code === 0 && text }
async function datagram(wait) { const socket = dgram.createSocket('udp4'); let seen; await once(socket.on('message', (bytes) => (seen = bytes)).bind(0, '127.0.0.1'), 'listening'); socket.send('!', socket.address().port, '127.0.0.1'); await wait(socket); socket.close(); return seen }
async function watched(wait) { const folder = fs.mkdtempSync(tmpdir() + '/watched-'); let seen; const watcher = fs.watch(folder, (event) => (seen = event)); fs.mkdirSync(folder + '/a'); await wait(watcher); watcher.close(); fs.rmSync(folder, { recursive: true }); return seen }
it('sound: worker', async () => assert.equal(await logged((_, exit) => exit), 'ab'))
it('worker', async () => check(await logged((worker) => once(worker, 'message').then(() => sleep(80))) === 'ab'))
it('datagram', async () => check(await datagram(() => sleep(20))))
it('sound: datagram', async () => assert.ok(await datagram((socket) => once(socket, 'message'))))
it('watcher', async () => check(await watched(() => sleep(20))))
it('sound: watcher', async () => assert.ok(await watched((watcher) => once(watcher, 'change'))))`
const LOG = `const fs = require('node:fs'), { parentPort, workerData } = require('node:worker_threads')
  require('node:assert').ok(!process.env.NODE_OPTIONS?.includes('stalls'))
  fs.writeFileSync(workerData, 'a'); parentPort.postMessage('begun'); fs.appendFileSync(workerData, 'b')`

test('the schedule covers worker threads, datagrams and watchers', SLOW, async () => {
  const cwd = project({ 'a.test.js': `${SLEEP}${OTHER_SENDERS}`, 'log.js': LOG })
  const { report, byTest } = await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js'])
  expect([Object.keys(byTest).sort(), report.broken]).toEqual([['datagram', 'watcher', 'worker'], []])
  expect(byTest.datagram.detail).toMatch(/the first datagram to UDP socket .* comes after setTimeout of 20 ms/)
  expect(byTest.watcher.detail).toMatch(/an event of the watcher of .* a delay of 2[01] ms/)
  // A very busy machine stalls the worker by itself.
  expect(byTest.worker.detail).toMatch(
    /worker thread \(a.test.js:4\) stalls for 110 ms before write 2 to a file|it uses a worker thread \(a.test.js:4\)/,
  )
})

test('a failure that spoils its process is explained there, in a folder that each test numbers', SLOW, async () => {
  const cwd =
    mochaProject(`const fs = require('node:fs/promises'), { setTimeout: sleep } = require('node:timers/promises')
    let isOpen, count = 0
    it('t', async () => {
      if (isOpen) await new Promise(() => {})
      const [folder, seen] = ['/fixtures/' + ++count, []]
      await fs.mkdir(folder, { recursive: (isOpen = Math.random() < 1) })
      await Promise.all(['a', 'b'].map((name) => fs.writeFile(folder + '/' + name, '').then(() => seen.push(name))))
      assert.deepEqual(seen, ['a', 'b'])
      isOpen = false
    })`)
  const { causes, byTest, stderr } = await shake(cwd, ['--only', 'seed,schedule,locale', ...MOCHA])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 20]).toEqual([['t: schedule'], true])
  expect(byTest.t.detail).toMatch(/writeFile \/fixtures\/N\/a .*after writeFile \/fixtures\/N\/b/)
})

const NEEDS_A_MOMENT = `
const fs = require('node:fs/promises'), { scrypt } = require('node:crypto'), { promisify } = require('node:util')
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])
it('stamps', async () => { const first = Date.now(); await fs.stat('.'); check(Date.now() > first) })
it('timeout', async () => check(await Promise.race([fs.stat('.'), sleep(1, 'timeout')]) === 'timeout'))
it('sound: a fine clock', () => check(performance.now() < performance.now()))
it('sound: a fine clock around a call', async () => { const first = process.hrtime.bigint(); await fs.stat('.'); check(process.hrtime.bigint() > first); await sleep(1) })
it('sound: hashing', async () => { const first = Date.now(); await promisify(scrypt)('a', 'b', 8); check(Date.now() > first) })`

test(
  'a test that needs a quick call to take a moment is flaky, and one that needs a slow call to is not',
  SLOW,
  async () => {
    const cwd = project({ 'a.test.js': `${SLEEP}${NEEDS_A_MOMENT}` })
    const { causes, byTest } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])
    expect(causes).toEqual(['stamps: timing', 'timeout: timing'])
    expect(byTest.stamps.detail).toContain('within one millisecond')
    expect(byTest.timeout.detail).toMatch(/^Fails when stat .* takes less than 2 ms\.$/)
  },
)

test("node:test's first test starts before what its file has left for an immediate", SLOW, async () => {
  const cwd = nodeProject(`let isLate; setImmediate(() => (isLate = true))
    it('t', () => assert.ok(!isLate))`)
  const { code, report } = await shake(cwd, ['--only', 'seed', ...NODE])
  expect([code, report.broken]).toEqual([0, []])
})

test('a Unix socket with a seeded name goes with a failure, and one that is in the way is no flake', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}, net = require('node:net'), { once } = require('node:events')
      it('t', async () => {
        const server = net.createServer().listen('at-' + String(Math.random()).slice(2, 8) + '.sock')
        await once(server, 'listening')
        assert.ok(!process.env.FAILS)
        server.close()
      })`,
  })
  const sockets = () => fs.readdirSync(cwd).filter((name) => name.endsWith('.sock'))
  const args = ['--only', 'seed', '--', 'mocha', '--exit', 'a.test.js']
  const { report } = await shake(cwd, args, { FAILS: '1' })
  // Only the plain run has left its own.
  expect([report.broken.length, sockets().length]).toEqual([1, 1])
  await run(report.broken[0].replay.replace(' mocha ', ' mocha --exit '), { cwd, env: { FAILS: '1' } })
  expect(sockets()).toHaveLength(2)
  expect((await shake(cwd, args)).causes).toEqual([])
})

test('a race that a socket loses now and then is blamed on the schedule', SLOW, async () => {
  // Every fifth repeat stands in for the chance.
  const cwd = project({
    'a.test.js': `${SLEEP}, net = require('node:net'), { once } = require('node:events')
      let count = 0
      it('t', async () => {
        const server = net.createServer((socket) => socket.end('!')).listen(0, '127.0.0.1')
        await once(server, 'listening')
        const client = net.connect(server.address().port, '127.0.0.1')
        const [winner] = await Promise.all([Promise.race([once(client, 'data'), sleep(50)]), once(client, 'close')])
        server.close()
        assert.ok((winner || !globalThis[Symbol.for('snowglobe')]) && ++count % 5 > 0)
      })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['t: schedule'])
  expect(byTest.t.detail).toMatch(/comes after setTimeout of 50 ms/)
})

test('what fails only as the project stands is broken or flaky, and never a success', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}, fs = require('node:fs'), isSealed = Boolean(globalThis[Symbol.for('snowglobe')])
      const isFirst = !fs.existsSync('ran'); fs.writeFileSync('ran', '')
      it('always', () => assert.ok(isSealed))
      it('once', () => assert.ok(!isFirst))`,
  })
  const { code, causes, report } = await shake(cwd, ['--only', 'seed', '--', 'mocha', 'a.test.js'])
  expect([code, causes]).toEqual([1, ['once: unexplained']])
  expect(report.broken).toMatchObject([{ test: 'always', replay: 'npx mocha a.test.js' }])
})

test('what fails only at our defaults is flaky, gets a setting or is noted, and is never broken', SLOW, async () => {
  // The plain run always passes, however busy the machine is.
  const head = `${SLEEP}, isPlain = () => !globalThis[Symbol.for('snowglobe')]`
  const cwd = project({
    'package.json': JSON.stringify({ scripts: { pretest: 'node prepare.js', test: 'mocha "*.test.js"' } }),
    'prepare.js': "require('node:fs').appendFileSync('prepared', 'x')",
    'a.test.js': `${head}
      it('second', () => assert.ok(isPlain() || Date.now() % 1000 > 0))
      it('dot', async () => { const start = Date.now(); await sleep(5); assert.ok(isPlain() || Date.now() - start > 5) })
      it('twice', () => assert.ok(isPlain() || Date.now() < Date.now()))`,
    'b.test.js': `${head}\nit('today', () => assert.deepEqual([new Date().getFullYear() > 2025, (1.5).toLocaleString()], [true, '1.5']))`,
    'c.test.js': `${head}\nit('never', () => assert.ok(isPlain(), 'sealed'))`,
  })
  const { causes, report, byTest } = await shake(cwd, ['--only', 'timing,locale', '--', 'npm', 'test'])
  expect([causes, report.broken]).toEqual([['dot: timing', 'second: timing', 'today: locale', 'twice: timing'], []])
  expect([byTest.second.detail, byTest.dot.detail]).toEqual([
    expect.stringContaining('starts at .000 of a second'),
    'Fails when the timer at a.test.js:3 is exactly on time.',
  ])
  expect(byTest.twice.detail).toMatch(/read at a.test.js:4 and at a.test.js:4 .* within one millisecond/)
  expect(report.notes).toEqual([
    expect.stringMatching(/b.test.js were shaken with \{"now"/),
    expect.stringMatching(/no setting was found[^]*c.test.js > never: .*sealed/),
  ])
  expect(fs.readFileSync(join(cwd, 'prepared'), 'utf8')).toBe('x')
  expect((await run(byTest.today.replay, { cwd })).output).toMatch(/0 passing[^]*1 failing[^]*1,5/)
})

test('a file gets its date from a clock that lags', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}, fs = require('node:fs'), path = require('node:path'), os = require('node:os')
      // The plain run passes on any file system.
      const check = (holds) => assert.ok(holds || !globalThis[Symbol.for('snowglobe')])
      let folder
      beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dates-'))))
      afterEach(() => fs.rmSync(folder, { recursive: true }))
      const write = () => (fs.writeFileSync(path.join(folder, 'f'), ''), fs.statSync(path.join(folder, 'f')).mtimeMs)
      it('not before', () => { const before = Date.now(); check(write() >= before) })
      it('later', async () => { const first = write(); await sleep(2); check(write() > first) })
      it('sound: much later', async () => { const first = write(); await sleep(20); check(write() > first) })
      it('sound: never back', async () => { const first = write(); await sleep(1); check(write() >= first && write() <= Date.now() + 1) })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['later: timing', 'not before: timing'])
  expect(byTest.later.detail).toBe('Fails when files get their dates from a clock that lags, and ticks every 4 ms.')
  expect((await run(byTest['not before'].replay, { cwd })).output).toMatch(/0 passing[^]*1 failing/)
})

test('what takes a long stall is a note on a few tests, and a finding with --stall', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}, fs = require('node:fs/promises')
      it('timer', async () => { const start = Date.now(); await sleep(20); assert.ok(Date.now() - start < 200) })
      it('work', () => { const start = Date.now(); assert.ok(Date.now() - start < 200) })
      it('file', async () => assert.ok(await Promise.race([fs.stat(__filename), sleep(200)])))
      it('sound', async () => { const start = Date.now(); await sleep(20); assert.ok(Date.now() - start < 1000) })`,
  })
  const usual = await shake(cwd, ['--', 'mocha', 'a.test.js'])
  expect([usual.code, usual.causes]).toEqual([0, []])
  const note = usual.report.notes.find((it) => it.startsWith('a.test.js > timer would be a finding with --stall 250ms'))
  expect(note).toContain('Fails when the timer at a.test.js:2 is 180 ms late.')
  expect((await run(note.split('Replay: ')[1], { cwd })).output).toMatch(/0 passing[^]*1 failing/)
  const wide = await shake(cwd, ['--stall', '250ms', '--', 'mocha', 'a.test.js'])
  expect(wide.causes).toEqual(['file: schedule', 'timer: timing', 'work: timing'])
  expect([usual.report.notes.length, wide.report.notes]).toEqual([3, undefined])
})

test('a test may start in an immediate, once an earlier one has used any', SLOW, async () => {
  const head = `${SLEEP}, { it } = require('node:test'), { setImmediate: turn } = require('node:timers/promises')`
  const racing = `it('races', async () => {
    const winner = await Promise.race([sleep(1, 'timer'), turn('immediate')])
    assert.ok(winner === 'immediate' || !globalThis[Symbol.for('snowglobe')])
  })`
  const cwd = project({
    'alone.test.js': `${head}\n${racing}`,
    'later.test.js': `${head}\nit('yields', () => turn())\n${racing}`,
  })
  const { report } = await shake(cwd, ['--only', 'timing', '--', 'node', '--test'])
  expect(report.findings).toMatchObject([
    { file: 'later.test.js', test: 'races', detail: expect.stringContaining('before the immediate') },
  ])
})

test("a child's writes may be read as one", SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}, { spawn } = require('node:child_process'), { once } = require('node:events')
      async function chunksOf(source) {
        const child = spawn('sh', ['-c', source]), chunks = []
        await once(child, child.stdout.on('data', (chunk) => chunks.push(String(chunk))) && 'close')
        return chunks
      }
      const TWO = 'printf a; sleep 0.04; printf b'
      it('counts', async () => assert.ok((await chunksOf(TWO)).length === 2 || !globalThis[Symbol.for('snowglobe')]))
      it('sound: joins', async () => assert.equal((await chunksOf(TWO)).join(''), 'ab'))`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['counts: schedule'])
  expect(byTest.counts.detail).toMatch(/the first output of child process .* is read as one chunk with what follows/)
})

// Runs one scenario of real work and deadlines many times, with every core busy, and compares the traces.
// Usage: npm run stress -- [runs] [--no-services] [--no-load]
// --no-services leaves out Postgres and Redis. --no-load adds no load, for a machine that is busy already.
import { execFile } from 'node:child_process'
import { pbkdf2, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs/promises'
import http from 'node:http'
import { availableParallelism } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs, promisify } from 'node:util'
import { Worker } from 'node:worker_threads'
import { gzip } from 'node:zlib'
import { withTestEnv } from 'snowglobe'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-services': { type: 'boolean' }, 'no-load': { type: 'boolean' } },
})
const runs = Number(positionals[0] ?? 1000)
if (!Number.isInteger(runs) || runs < 1) {
  console.error(`Invalid number of runs: ${positionals[0]}. Give a whole number, such as 1000.`)
  process.exit(2)
}
const TIME_LIMIT_MS = 30 * 60_000

async function scenario(env, requests) {
  const start = Date.now()
  const trace = []
  const note = (event) => trace.push(`${Date.now() - start} ${event}`)
  async function underDeadline(name, ms, work) {
    const done = new AbortController()
    const deadline = sleep(ms, 'TIMED OUT', { signal: done.signal })
    note(`${name} ${await Promise.race([work().then(() => 'done'), deadline])}`)
    done.abort()
  }

  let attempts = 0
  const server = http.createServer((request, response) => {
    setTimeout(() => request.pipe(response.writeHead(++attempts < 3 ? 503 : 200)), 40)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const post = async () => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
      method: 'POST',
      body: randomBytes(200_000),
    })
    note(`status ${response.status}, ${(await response.arrayBuffer()).byteLength} bytes`)
  }

  // Deadlines on other processes are in real time, so they are long. The others are far shorter than the work takes.
  await underDeadline('child process', 60_000, () => promisify(execFile)('true'))
  // One by one, since a reply that is awaited would hide one that is not.
  for (const [name, ask] of Object.entries(requests)) await underDeadline(name, 60_000, ask)
  const heartbeat = setInterval(() => note('heartbeat'), 700)
  for (let round = 0; round < 3; round++) {
    await underDeadline('pbkdf2', 1, () => promisify(pbkdf2)('password', 'salt', 10_000, 32, 'sha256'))
    await underDeadline('gzip', 1, () => promisify(gzip)(randomBytes(200_000)))
    await underDeadline('digest', 1, () => crypto.subtle.digest('SHA-512', new Uint8Array(1_000_000)))
    await underDeadline('file read', 1, () => fs.readFile(import.meta.filename))
    await underDeadline('request', 41, post)
    await sleep(env.random.int(500, 1500))
  }
  clearInterval(heartbeat)
  server.close().closeAllConnections()
  return trace.join('\n')
}

const services = flags['no-services'] ? undefined : await (await import('./stress/services.mjs')).startServices()
const burners = Array.from(
  { length: flags['no-load'] ? 0 : availableParallelism() },
  () => new Worker('for (;;);', { eval: true }),
)
const traces = new Map()
const began = performance.now()
let finished = 0
for (; finished < runs && performance.now() - began < TIME_LIMIT_MS; finished++) {
  const trace = await withTestEnv({ seed: 1, leaks: 'ignore', net: { allow: ['127.0.0.1'] } }, (env) =>
    scenario(env, services?.requestsOf(finished) ?? {}),
  )
  traces.set(trace, (traces.get(trace) ?? 0) + 1)
}
await Promise.all(burners.map((burner) => burner.terminate()))
await services?.stop()

const early = [...traces].reduce((sum, [trace, count]) => sum + (trace.includes('TIMED OUT') ? count : 0), 0)
const steady = finished === runs && traces.size === 1 && early === 0
if (!steady) for (const [trace, count] of [...traces].slice(0, 3)) console.log(`--- ${count} times\n${trace}`)
console.log(`runs: ${finished}, distinct traces: ${traces.size}, runs with an early timeout: ${early}`)
process.exitCode = steady ? 0 : 1

// A suite like a web library's: each test talks to a local server, which keeps files and sets timers.
// Usage: node [--import snowglobe/node-test/setup] notes-app.mjs <tests>. Its last line gives its CPU time.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterEach, beforeEach, test } from 'node:test'

function createApp(folder) {
  return http.createServer(async (request, response) => {
    const deadline = setTimeout(() => response.destroy(), 30_000)
    response.on('close', () => clearTimeout(deadline))
    if (request.method === 'GET') return fs.createReadStream(join(folder, request.url)).pipe(response)
    const id = randomUUID()
    await fs.promises.writeFile(join(folder, id), JSON.stringify({ at: Date.now(), note: await text(request) }))
    setTimeout(() => response.end(id), 1)
  })
}

let folder
let server

async function call(method, path, body) {
  const request = http.request({ host: '127.0.0.1', port: server.address().port, method, path, agent: false })
  const [response] = await once(request.end(body), 'response')
  return text(response)
}

beforeEach(async () => {
  folder = fs.mkdtempSync(join(tmpdir(), 'notes-'))
  server = createApp(folder).listen(0, '127.0.0.1')
  await once(server, 'listening')
})

afterEach(async () => {
  await once(server.close(), 'close')
  fs.rmSync(folder, { recursive: true })
})

for (let n = 0; n < Number(process.argv[2]); n++) {
  test(`keeps note ${n}`, async () => {
    const id = await call('POST', '/', `note ${n}`)
    assert.equal(JSON.parse(await call('GET', `/${id}`)).note, `note ${n}`)
  })
}

process.on('exit', () => {
  const { user, system } = process.cpuUsage()
  fs.writeSync(1, `\n${JSON.stringify({ ms: (user + system) / 1000 })}`)
})

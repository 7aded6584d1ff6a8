// One measurement of replaying. Usage: node --expose-gc recordings.mjs <work> snowglobe <size>
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { measure } from '../harness/case.mjs'

const TESTS = 100
const REQUESTS = 1000
const folder = fs.mkdtempSync(join(tmpdir(), 'snowglobe-bench-'))
process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }))

// Half of the entries have a URL each, and half share one, as those of a GraphQL API do.
const requestOf = (id) =>
  id % 2 === 0
    ? { method: 'GET', url: `https://api.test/items/${id}?api_key=REDACTED` }
    : { method: 'POST', url: 'https://api.test/graphql', postData: { text: `{"query":"{ item(id: ${id}) }"}` } }

function save(name, requests) {
  const entries = requests.map((request, id) => ({
    startedDateTime: new Date(id).toISOString(),
    request,
    response: { status: 200, content: { text: JSON.stringify({ id, note: 'a'.repeat(500) }) } },
  }))
  fs.writeFileSync(join(folder, name), JSON.stringify({ log: { version: '1.2', entries } }))
}

async function ask({ method, url, postData }, id) {
  const headers = postData?.mimeType && { 'content-type': postData.mimeType }
  const [href, body] = [url, postData?.text].map((text) => text?.replace('REDACTED', 'a-key'))
  const answer = await (await fetch(href, { method, headers, body })).json()
  if (answer.id !== id) throw new Error(`Request ${id} got the answer to ${answer.id}`)
}

const formOf = (kilobytes) => ({
  method: 'POST',
  url: 'https://api.test/form',
  postData: { mimeType: 'application/x-www-form-urlencoded', text: `token=REDACTED&${'eyJ1'.repeat(kilobytes * 250)}` },
})

// The files are written before the measurement, for the warm-up too.
const [work, , size] = process.argv.slice(2)
for (const count of [Math.min(100, Number(size)), Number(size)]) {
  save(
    `${count}.har`,
    work === 'formKilobytes' ? [formOf(count)] : Array.from({ length: count }, (_, id) => requestOf(id)),
  )
}
const optionsFor = (count) => ({ net: { har: { path: join(folder, `${count}.har`) } } })

async function askSpread(count, requests, offset) {
  for (let index = 0; index < requests; index++) {
    const id = ((offset + index) * 7919) % count
    await ask(requestOf(id), id)
  }
}

await measure({
  stacks: {
    async snowglobe() {
      const { withTestEnv } = await import('snowglobe')
      return () => withTestEnv
    },
  },
  works: {
    /** Reading and indexing the file, and 100 tests of 10 requests each. */
    async entries(count, _noteMemory, withTestEnv) {
      const each = REQUESTS / TESTS
      for (let test = 0; test < TESTS; test++)
        await withTestEnv(optionsFor(count), () => askSpread(count, each, test * each))
    },
    /** 20 requests with a form whose secret has to be masked before it matches. */
    async formKilobytes(count, _noteMemory, withTestEnv) {
      await withTestEnv(optionsFor(count), async () => {
        for (let index = 0; index < 20; index++) await ask(formOf(count), 0)
      })
    },
  },
})

import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A server that the project's tests reach as another process's. Gives its port. */
export async function startService() {
  const server = http.createServer((_, response) => response.end('ok')).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return String(server.address().port)
}

/** The text of each of a project's own files. */
export function filesOf(cwd) {
  const names = fs.globSync(['**/*', '.*'], { cwd, exclude: (name) => name === 'node_modules' })
  const files = names.filter((name) => fs.statSync(join(cwd, name)).isFile())
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(join(cwd, name), 'utf8')]))
}

/** The bodies of test files, which expect `assert`, `fs`, `http` and `it`. */
const BODIES = {
  // Code outside tests has the real disk, so this counts the runs of the whole suite.
  sound: `fs.appendFileSync(process.env.RUNS, 'x')
it('is sealed when it should be', () => {
  if (process.env.EXPECT_SEALED) assert.equal(new Date().toISOString().slice(0, 10), '2025-01-15')
})`,
  date: "it('knows that 2025 */ is over\\n', () => assert.ok(new Date().getFullYear() > 2025))",
  service: `it('asks the service', async () => {
  assert.equal(await (await fetch('http://127.0.0.1:' + process.env.SERVICE_PORT)).text(), 'ok')
})`,
  shared: `const path = process.env.RUNS + '.shared'
it('writes', () => fs.writeFileSync(path, 'left'))
it('reads what was left', () => fs.unlinkSync(path))`,
  failing: "it('fails anyway', () => assert.fail('It always does.'))",
  // The name stands for another machine, but leads to the test's own server.
  outside: `it('asks the shop', () => new Promise((resolve, reject) => {
  const lookup = (_, { all }, done) => done(null, all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1', 4)
  const url = 'http://shop.test:' + process.env.SERVICE_PORT + '/stock?page=1'
  http.get(url, { lookup, agent: false }, (response) => response.resume().on('end', resolve)).on('error', reject)
}))`,
}

/** Test files under `test/`, for those of `BODIES` that are named. */
export function testFiles(names, { extension = 'js', isModule = false, from } = {}) {
  const imports = { assert: 'node:assert', fs: 'node:fs', http: 'node:http', ...(from && { '{ it }': from }) }
  const head = Object.entries(imports).map(([name, module]) =>
    isModule ? `import ${name} from '${module}'\n` : `const ${name} = require('${module}')\n`,
  )
  return Object.fromEntries(
    names.map((name) => [`test/${name}.test.${extension}`, `${head.join('')}${BODIES[name]}\n`]),
  )
}

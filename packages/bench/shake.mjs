// Compares a shake of examples/flaky with 40 plain reruns, and pastes every replay line ten times.
// Usage: npm run bench:shake -- [pastes]. With 0, it measures only the cost.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '../..')
const EXAMPLE = join(ROOT, 'examples/flaky')
const RERUNS = 40
const pastes = Number(process.argv[2] ?? 10)
const scratch = fs.mkdtempSync(join(tmpdir(), 'snowglobe-bench-'))
process.once('exit', () => fs.rmSync(scratch, { recursive: true }))
const readJson = (path) => JSON.parse(fs.readFileSync(path, 'utf8'))

function timed(line) {
  const start = performance.now()
  // The last line of `times` is the user and system time of the shell's children.
  const script = `(${line}) >/dev/null 2>&1; status=$?; times; exit $status`
  const { status, stdout } = spawnSync(script, { cwd: EXAMPLE, shell: true, encoding: 'utf8' })
  const spans = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
  const cpu = spans.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0)
  return { status, seconds: (performance.now() - start) / 1000, cpu }
}

const plainConfig = join(scratch, 'plain.config.mjs')
fs.writeFileSync(
  plainConfig,
  `export default ${JSON.stringify({ root: EXAMPLE, test: { setupFiles: [join(import.meta.dirname, 'harness/unpinned.mjs')] } })}`,
)

function rerun(results) {
  const report = join(scratch, 'plain.json')
  const { seconds } = timed(`vitest run --config '${plainConfig}' --reporter=json --outputFile='${report}'`)
  for (const { ancestorTitles, title, status } of readJson(report).testResults.flatMap(
    (file) => file.assertionResults,
  )) {
    const name = [...ancestorTitles, title].join(' > ')
    results.set(name, (results.get(name) ?? new Set()).add(status))
  }
  return seconds
}

const expected = readJson(join(EXAMPLE, 'expected.json'))
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
const plainRun = () => timed('vitest run')

const plain = [plainRun(), plainRun(), plainRun()]
const shaken = timed(`node '${join(ROOT, 'dist/cli.mjs')}' shake --json '${join(scratch, 'shake.json')}' -- vitest run`)
plain.push(plainRun(), plainRun())
const { findings } = readJson(join(scratch, 'shake.json'))
const right = findings.filter(({ test, cause }) => expected[test] === cause).length
console.log(
  `shake: ${right} of ${Object.keys(expected).length} flaky tests with the right cause, ${findings.length - right} wrong findings`,
)
for (const [key, name] of Object.entries({ seconds: 'wall', cpu: 'CPU' })) {
  const one = median(plain.map((run) => run[key]))
  console.log(
    `${name} time: ${shaken[key].toFixed(0)} s, or ${(shaken[key] / one).toFixed(1)} plain runs of ${one.toFixed(1)} s`,
  )
}
if (pastes === 0) process.exit()

const results = new Map()
const rerunSeconds = Array.from({ length: RERUNS }, () => rerun(results)).reduce((sum, one) => sum + one)
const found = Object.keys(expected).filter((name) => results.get(name).size > 1).length
console.log(`${RERUNS} plain reruns: ${found} flaky tests seen, with no cause, in ${rerunSeconds.toFixed(0)} s`)

const failures = findings.flatMap(({ replay }) => Array.from({ length: pastes }, () => timed(replay).status !== 0))
console.log(`replay lines: ${failures.filter(Boolean).length} of ${failures.length} pastes failed, as they should`)

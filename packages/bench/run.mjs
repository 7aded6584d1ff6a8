// Runs Snowglobe beside the fakes wired by hand, interleaved, and prints medians and ratios.
// Usage: npm run bench -- [--rounds 5] [a word that selects rows]
import { execFileSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createSuite, runSuite } from './harness/suites.mjs'

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' } },
  allowPositionals: true,
})
const rounds = Number(values.rounds)
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error(`Invalid --rounds: ${values.rounds}. Give a whole number, such as 5.`)
  process.exit(2)
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

/** Runs each contender in turn, `rounds` times, and gives its median time and memory. */
function race(contenders) {
  const samples = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) contenders.forEach((run, index) => samples[index].push(run()))
  return samples.map((list) => ({ ms: median(list.map(({ ms }) => ms)), mb: median(list.map(({ mb }) => mb)) }))
}

const inProcess = (file, work, stack, size) => () =>
  JSON.parse(
    execFileSync(process.execPath, [
      '--expose-gc',
      join(import.meta.dirname, `cases/${file}.mjs`),
      work,
      stack,
      String(size),
    ]),
  )

function addedCost(files, tests, units) {
  const suite = createSuite(files, tests)
  const [none, byHand, ours] = race(['none', 'byHand', 'snowglobe'].map((stack) => () => runSuite(suite, stack)))
  return [[(ours.ms - none.ms) / units, (byHand.ms - none.ms) / units, 'ms']]
}

const against = (rival) => (file, work, size) => {
  const [ours, theirs] = race(['snowglobe', rival].map((stack) => inProcess(file, work, stack, size)))
  return [[ours.ms, theirs.ms, 'ms']]
}
const [againstByHand, againstNode, againstRealDisk] = ['byHand', 'node', 'realDisk'].map(against)

function cpuOfNotesApp(tests) {
  const runWith = (flags) => () => {
    const args = [...flags, '--test-reporter=dot', 'cases/notes-app.mjs', String(tests)]
    return JSON.parse(
      String(execFileSync(process.execPath, args, { cwd: import.meta.dirname })).match(/\{"ms".*?\}/)[0],
    )
  }
  const [ours, none] = race([['--import', 'snowglobe/node-test/setup'], []].map(runWith))
  return [[ours.ms, none.ms, 'ms']]
}

function growth(runAt, size) {
  const [large, small] = race([runAt(size * 10), runAt(size)])
  return [
    [large.ms, small.ms, 'ms'],
    [large.mb, small.mb, 'MB'],
  ]
}
const growthOf = (file, work, size) => growth((count) => inProcess(file, work, 'snowglobe', count), size)

function suiteOf(tests) {
  const suite = createSuite(1, tests)
  return () => runSuite(suite, 'snowglobe')
}

const ROWS = [
  ['Cost added per file (20 files of 10 tests)', 0.25, () => addedCost(20, 10, 20)],
  ['Cost added per test (one file of 5,000)', 0.3, () => addedCost(1, 5000, 5000)],
  ['CPU time of 500 tests with a server, files and timers, against no fakes', 1.1, () => cpuOfNotesApp(500)],
  ['10,000 awaited sleeps', 0.5, () => againstByHand('clock', 'sleeps', 10_000)],
  ['Set and clear a million timers, against Node', 2, () => againstNode('clock', 'setAndClear', 1_000_000)],
  ['Set 100,000 timers, then clear them, against Node', 2, () => againstNode('clock', 'setThenClear', 100_000)],
  ['5 million calls of Date.now()', 1.5, () => againstByHand('clock', 'dateNow', 5_000_000)],
  ['5 million calls of Math.random()', 1.5, () => againstByHand('clock', 'mathRandom', 5_000_000)],
  ['Write, stat and read 10,000 small files', 1.3, () => againstByHand('fs', 'smallFiles', 10_000)],
  [
    'Hand 1,000 files to 100 children, against the real disk',
    1.3,
    () => againstRealDisk('fs-hand-over', 'filesAndSpawns', 1000),
  ],
  ['1,000 mocked fetches', 1.1, () => againstByHand('net', 'fetches', 1000)],
  ['Growth: 100,000 pending timers against 10,000', 12, () => growthOf('clock', 'pendingTimers', 10_000)],
  ['Growth: 100,000 files against 10,000', 12, () => growthOf('fs', 'smallFiles', 10_000)],
  ['Growth: a 100 MB stream against 10 MB', 12, () => growthOf('fs', 'streamedKilobytes', 10_000)],
  ['Growth: 10,000 requests against 1,000', 12, () => growthOf('net', 'fetches', 1000)],
  ['Growth: a streamed upload of 100 MB against 10 MB', 12, () => growthOf('net', 'uploadedKilobytes', 10_000)],
  [
    'Growth: 100 tests on a recording of 10,000 entries against 1,000',
    12,
    () => growthOf('recordings', 'entries', 1000),
  ],
  ['Growth: replaying a form of 1 MB against 100 kB', 12, () => growthOf('recordings', 'formKilobytes', 100)],
  ['Growth: 10,000 tests against 1,000', 12, () => growth(suiteOf, 1000)],
]

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}, medians of ${rounds} rounds\n`,
)
console.log('| Work | Snowglobe | Compared with | Ratio | Target |\n|---|--:|--:|--:|--:|')
for (const [name, target, measure] of ROWS.filter(([name]) => positionals.every((word) => name.includes(word)))) {
  for (const [ours, other, unit] of measure()) {
    const shown = (value) => `${Number(value.toPrecision(3))} ${unit}`
    const ratio = ours / other
    console.log(
      `| ${unit === 'MB' ? '… its memory' : name} | ${shown(ours)} | ${shown(other)} | ${ratio.toFixed(2)} | ${target}${ratio <= target ? '' : ', missed'} |`,
    )
  }
}

import type { TestResult } from '../results.ts'

const NOT_RUN = 'It did not run, or did not end.'
const SKIPPED = 'It was skipped.'

/** Results by their file. */
export function byFile<T extends { file: string }>(tests: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const test of tests) (groups.get(test.file) ?? groups.set(test.file, []).get(test.file)!).push(test)
  return groups
}

/** Takes the first result that matches out of `results`. */
function take(results: TestResult[], name: string, status: TestResult['status']): TestResult | undefined {
  const index = results.findIndex((test) => test.name === name && test.status === status)
  return index < 0 ? undefined : results.splice(index, 1)[0]
}

function differencesInFile(plain: readonly TestResult[], now: readonly TestResult[]): TestResult[] {
  const unmatched = [...now]
  const lost = plain.filter(({ name, status }) => !take(unmatched, name, status) && status === 'passed')
  const known = new Set(plain.map(({ name }) => name))
  // A name that holds a date, a port or a random value is another in each run.
  // Those that a filter skips are renamed too, and stand for no test that had passed.
  const renamed = unmatched
    .filter(({ name }) => name !== '' && !known.has(name))
    .sort((a, b) => Number(a.status === 'skipped') - Number(b.status === 'skipped'))
  const outside = known.has('') ? [] : unmatched.filter(({ name }) => name === '')
  const broken = lost.flatMap((test): TestResult[] => {
    const same = take(unmatched, test.name, 'failed') ?? take(unmatched, test.name, 'skipped') ?? renamed.shift()
    return same?.status === 'passed'
      ? []
      : [
          {
            ...test,
            status: 'failed',
            error: same?.error ?? outside[0]?.error ?? (same?.status === 'skipped' ? SKIPPED : NOT_RUN),
          },
        ]
  })
  return [...broken, ...outside.slice(0, 1)]
}

/** The tests that passed in `plain` and do not `now`, each with its error, and the new failures outside tests. */
export function differences(plain: readonly TestResult[], now: readonly TestResult[]): TestResult[] {
  const [before, after] = [byFile(plain), byFile(now)]
  const files = new Set([...before.keys(), ...after.keys()])
  return [...files].flatMap((file) => differencesInFile(before.get(file) ?? [], after.get(file) ?? []))
}

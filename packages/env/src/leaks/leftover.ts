import { describeSite, listLines, withSite, type Leak } from '@snowglobe/core'

/** A leak that outlives its env, and that a later test or hook may yet tidy away. */
export interface Leftover extends Leak {
  kind: 'open' | 'global'
  /** Whether it is still there, and still worth a word, once the last hook has run. */
  remains(): boolean
  /** Whether it may belong to a pool that outlives the test. Only the end of the file can tell. */
  mayBeShared?: boolean
}

const MOST_LISTED = 10
const ADVICE = {
  open: 'Close what a test opens before it ends, or in afterAll if tests share it.',
  openAtOnce: 'Close what a test opens before it ends, or open it in beforeAll if tests share it.',
  global: 'Other tests can see a global: delete it in afterEach, or set it in a setup file.',
  other: 'Clear, close or await what a test starts before it ends.',
}

/** Whether the leak can be looked at again later. */
export function isLeftover(leak: Leak): leak is Leftover {
  return 'remains' in leak
}

/** The same for leaks of one kind from one line, whatever their ports. */
export function topicOf({ what, site }: Leak): string {
  return `${what.replace(/(?<=port |:)\d+$/, '')} ${describeSite(site) ?? ''}`
}

/** The report on the leaks of one test. `judged` says whether afterAll has had its chance to close them. */
export function describeLeaks(test: string, leaks: readonly Leak[], judged: 'at once' | 'at the end'): string {
  const lines = leaks.map(({ what, site }, index) => (index < MOST_LISTED ? withSite(what, site) : what))
  const advice = leaks.map((leak) => {
    if (!isLeftover(leak)) return ADVICE.other
    return leak.kind === 'open' && judged === 'at once' ? ADVICE.openAtOnce : ADVICE[leak.kind]
  })
  const list = listLines(lines, MOST_LISTED).map((line) => `  ${line}\n`)
  return `Left behind by ${test}:\n${list.join('')}${[...new Set(advice)].join(' ')} Or set leaks: 'ignore'.`
}

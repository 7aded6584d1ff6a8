/** Why a test is flaky. */
export type Cause =
  | 'seed'
  | 'calendar'
  | 'timezone'
  | 'locale'
  | 'order'
  | 'schedule'
  | 'timing'
  | 'listing'
  | 'unexplained'

export const CAUSES: readonly Cause[] = [
  'seed',
  'calendar',
  'timezone',
  'locale',
  'order',
  'schedule',
  'timing',
  'listing',
  'unexplained',
]

export interface TestName {
  file: string
  /** The full name. */
  test: string
}

export interface Finding extends TestName {
  cause: Cause
  detail: string
  failed: number
  runs: number
  /** A shell command that fails. */
  replay: string
  related?: TestName[]
  /** The first lines of the error that the replay gave. */
  error?: string
}

/** A test that fails at the suite's own settings. Reports of the first release have only its name. */
export interface BrokenTest extends TestName {
  /** Its first lines. */
  error?: string
  replay?: string
}

/** What `--json` writes. Users store it, so every later release must read version 1. */
export interface Report {
  version: 1
  findings: Finding[]
  broken: BrokenTest[]
  /** What was not tried, or could not be confirmed. */
  notes?: string[]
}

/** Shake could not do its work. Exit code 2. */
export class CannotRun extends Error {}

function sortedOnce<T extends TestName>(items: readonly T[], extra: (item: T) => string): T[] {
  const byKey = new Map(items.map((item) => [[item.file, item.test, extra(item)].join('\0'), item]))
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item)
}

/** One report of several, in a fixed order and with nothing twice. */
export function mergeReports(reports: readonly Omit<Report, 'version'>[]): Report {
  const notes = [...new Set(reports.flatMap((report) => report.notes ?? []))]
  return {
    version: 1,
    findings: sortedOnce(
      reports.flatMap(({ findings }) => findings),
      ({ cause, replay }) => `${CAUSES.indexOf(cause)}${replay}`,
    ),
    broken: sortedOnce(
      reports.flatMap(({ broken }) => broken),
      () => '',
    ),
    ...(notes.length > 0 && { notes }),
  }
}

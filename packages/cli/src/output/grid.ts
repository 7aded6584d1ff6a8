import { CAUSES, type Cause, type Finding, type Report, type TestName } from '../report.ts'

export function fullName({ file, test }: TestName): string {
  return file ? `${file} > ${test}` : test
}

/** The causes that were found, and for each flaky test a cell under each of them. */
export function gridOf(findings: readonly Finding[]): { causes: Cause[]; rows: [name: string, cells: string[]][] } {
  const causes = CAUSES.filter((cause) => findings.some((finding) => finding.cause === cause))
  const rows = new Map(findings.map((finding) => [fullName(finding), causes.map(() => '')]))
  for (const finding of findings)
    rows.get(fullName(finding))![causes.indexOf(finding.cause)] = `${finding.failed}/${finding.runs}`
  return { causes, rows: [...rows] }
}

/** The last line of a report. */
export function summaryOf({ findings, broken, notes }: Report, isVerdict: boolean): string {
  if (!isVerdict) return 'The shake could not be completed, so this is no verdict on the suite.'
  const flaky = new Set(findings.map(fullName)).size
  if (flaky + broken.length === 0)
    return notes ? 'No flaky test was found in what was tried.' : 'No flaky test was found.'
  return `${flaky} flaky ${flaky === 1 ? 'test' : 'tests'}, ${broken.length} broken.`
}

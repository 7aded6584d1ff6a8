import { printable } from '@snowglobe/env/shake'
import picocolors from 'picocolors'
import type { BrokenTest, Finding, Report } from '../report.ts'
import { fullName, gridOf, summaryOf } from './grid.ts'

const indented = (text: string): string =>
  text
    .split('\n')
    .map((line) => `  ${printable(line)}`.trimEnd())
    .join('\n')

/** A report as text. Whatever came from a test is escaped, so that it cannot move the cursor or forge a line. */
export function formatForTerminal(report: Report, colour: boolean, isVerdict: boolean): string {
  const { bold, dim, red, yellow } = picocolors.createColors(colour)
  const { causes, rows } = gridOf(report.findings)
  const widths = causes.map((cause, index) => Math.max(cause.length, ...rows.map(([, cells]) => cells[index]!.length)))
  // The name comes last, so that no name can push the columns apart.
  const row = (cells: readonly string[], paint: (text: string) => string): string =>
    cells.map((cell, index) => (cell ? paint : dim)((cell || '·').padEnd(widths[index]!))).join('  ')
  const grid = [
    `${row(causes, bold)}  ${bold('test')}`,
    ...rows.map(([name, cells]) => `${row(cells, red)}  ${printable(name)}`),
  ]

  const evidence = ({ error, replay }: BrokenTest): string[] => [
    ...(error ? [red(indented(error))] : []),
    ...(replay ? [`  ${dim('Replay:')} ${printable(replay)}`] : []),
  ]
  const describe = (finding: Finding): string =>
    [
      `${yellow(finding.cause)}: ${bold(printable(fullName(finding)))}`,
      `  ${printable(finding.detail)}`,
      ...evidence(finding),
    ].join('\n')
  const describeBroken = (test: BrokenTest): string =>
    [printable(fullName(test)), ...evidence(test)].join('\n').replace(/^/gm, '  ')

  const sections = [
    ...(rows.length > 0 ? [grid.join('\n')] : []),
    ...report.findings.map(describe),
    ...(report.broken.length > 0
      ? [`${bold("Broken at the suite's own settings:")}\n${report.broken.map(describeBroken).join('\n')}`]
      : []),
    ...(report.notes ? [`${bold('Notes:')}\n${report.notes.map(indented).join('\n')}`] : []),
    bold(summaryOf(report, isVerdict)),
  ]
  return `${sections.join('\n\n')}\n`
}

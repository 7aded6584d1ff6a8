import { printable } from '@snowglobe/env/shake'
import type { BrokenTest, Report } from '../report.ts'
import { fullName, gridOf, summaryOf } from './grid.ts'

// As entities, no character can start a link, a mention, a tag or a table cell.
function plain(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|~&@#$!]|:(?=\S)|(?<=www)\./g, (char) => `&#${char.charCodeAt(0)};`)
}

function fenced(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  return `${fence}${language}\n${text.split('\n').map(printable).join('\n')}\n${fence}`
}

function evidence({ error, replay }: BrokenTest): string[] {
  return [...(error ? [fenced(error, 'text')] : []), ...(replay ? [fenced(replay, 'sh')] : [])]
}

/** A report for a job summary or a pull request. */
export function formatAsMarkdown(report: Report, isVerdict: boolean): string {
  const { causes, rows } = gridOf(report.findings)
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  const table = [
    line(['Test', ...causes]),
    line(['---', ...causes.map(() => '--:')]),
    ...rows.map(([name, cells]) => line([plain(name), ...cells])),
  ]
  const sections = [
    '## Snowglobe shake',
    summaryOf(report, isVerdict),
    ...(rows.length > 0 ? [table.join('\n')] : []),
    ...report.findings.flatMap((finding) => [
      `### ${finding.cause}: ${plain(fullName(finding))}`,
      plain(finding.detail),
      ...evidence(finding),
    ]),
    ...(report.broken.length > 0
      ? [
          "### Broken at the suite's own settings",
          ...report.broken.flatMap((test) => [`- ${plain(fullName(test))}`, ...evidence(test)]),
        ]
      : []),
    ...(report.notes ? ['### Notes', fenced(report.notes.join('\n'), 'text')] : []),
  ]
  return `${sections.join('\n\n')}\n`
}

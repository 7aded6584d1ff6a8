import fs from 'node:fs'
import { dirname } from 'node:path'
import { messageOf } from '@snowglobe/core'
import { CannotRun, type Report } from '../report.ts'
import { formatAsMarkdown } from './markdown.ts'
import { formatForTerminal } from './terminal.ts'

/** The files that a report is to be written to. */
export interface Destinations {
  json?: string
  markdown?: string
}

function withFile(path: string | undefined, action: (path: string) => void): void {
  try {
    if (path !== undefined) action(path)
  } catch (error) {
    throw new CannotRun(`Cannot write ${path}: ${messageOf(error)}`)
  }
}

/** Fails now, not after a long run, if a file cannot be written. */
export function checkDestinations({ json, markdown }: Destinations): void {
  for (const file of [json, markdown]) {
    withFile(file, (path) => {
      fs.mkdirSync(dirname(path), { recursive: true })
      if (fs.existsSync(path)) fs.closeSync(fs.openSync(path, 'a'))
      else fs.accessSync(dirname(path), fs.constants.W_OK)
    })
  }
}

/** Prints and writes a report, and gives the exit code that it calls for. */
export function publish(report: Report, { json, markdown }: Destinations, isVerdict = true): number {
  const { NO_COLOR, FORCE_COLOR, CI, TERM } = process.env
  const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && !CI && TERM !== 'dumb')
  process.stdout.write(formatForTerminal(report, Boolean(colour), isVerdict))
  withFile(json, (path) => fs.writeFileSync(path, `${JSON.stringify(report, null, 2)}\n`))
  withFile(markdown, (path) => fs.writeFileSync(path, formatAsMarkdown(report, isVerdict)))
  return report.findings.length + report.broken.length > 0 ? 1 : 0
}

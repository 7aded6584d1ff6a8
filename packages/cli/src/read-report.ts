import fs from 'node:fs'
import { decodeText, isRecord, messageOf } from '@snowglobe/core'
import { CannotRun, CAUSES, type Cause, type Report } from './report.ts'

const isName = (item: unknown): item is Record<string, unknown> =>
  isRecord(item) && typeof item.file === 'string' && typeof item.test === 'string'
const isListOf = (value: unknown, check: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(check)

function isFinding(item: unknown): boolean {
  if (!isName(item) || !CAUSES.includes(item.cause as Cause) || !isListOf(item.related ?? [], isName)) return false
  return (
    [item.detail, item.replay, item.error ?? ''].every((text) => typeof text === 'string') &&
    [item.failed, item.runs].every(Number.isInteger)
  )
}

function isBroken(item: unknown): boolean {
  return isName(item) && [item.error ?? '', item.replay ?? ''].every((text) => typeof text === 'string')
}

function check(report: unknown): Report {
  if (!isRecord(report) || typeof report.version !== 'number') throw new Error('It is not a report of snowglobe shake')
  if (report.version !== 1)
    throw new Error(`It has version ${report.version}, and this release reads version 1. Upgrade snowglobe`)
  const lists = { findings: isFinding, broken: isBroken, notes: (note: unknown) => typeof note === 'string' }
  for (const [name, isValid] of Object.entries(lists)) {
    const list = report[name] ?? (name === 'notes' ? [] : undefined)
    if (!Array.isArray(list)) throw new Error(`It has no list of ${name}`)
    const index = list.findIndex((item) => !isValid(item))
    if (index >= 0) throw new Error(`${name}[${index}] is damaged`)
  }
  return report as unknown as Report
}

/** Reads a file that `--json` wrote. */
export function readReport(path: string): Report {
  try {
    return check(JSON.parse(decodeText(fs.readFileSync(path))))
  } catch (error) {
    throw new CannotRun(`Cannot read ${path}. ${messageOf(error)}. Give a file that snowglobe shake --json wrote.`)
  }
}

import { whenLoaded, whenRead, type Patcher } from '@snowglobe/core'
import { writeHeapSnapshot, writeReport } from './reports.ts'

/** Sends `process.report.writeReport()` and `v8.writeHeapSnapshot()` to the memory disk. */
export function patchReports(patcher: Patcher): void {
  whenRead<NodeJS.ProcessReport>(patcher, [process, 'report'], 'process/report', (report) => {
    patcher.wrap(
      report,
      'writeReport',
      (original) =>
        (...args: unknown[]) =>
          writeReport(report, original, args),
    )
  })
  whenLoaded<typeof import('node:v8')>(patcher, 'v8', (v8) => {
    const { getHeapSnapshot } = v8
    patcher.wrap(v8, 'writeHeapSnapshot', (original) => (file?: unknown, options?: object) => {
      return writeHeapSnapshot(getHeapSnapshot, original, file, options)
    })
  })
}

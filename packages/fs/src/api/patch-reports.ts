import { whenLoaded, whenRead, type Patcher } from '@snowglobe/core'
import { writeHeapSnapshot, writeReport } from './reports.ts'

/** Sends `process.report.writeReport()` to the memory disk. Jest gives each file a copy of that object. */
export function patchReport(patcher: Patcher, target: NodeJS.Process): void {
  whenRead<NodeJS.ProcessReport | undefined>(patcher, [target, 'report'], 'process/report', (report) => {
    patcher.wrap(report ?? {}, 'writeReport', (original) => {
      return (...args: unknown[]) => writeReport(report!, original, args)
    })
  })
}

/** Sends `v8.writeHeapSnapshot()` to the memory disk. */
export function patchHeapSnapshots(patcher: Patcher): void {
  whenLoaded<typeof import('node:v8')>(patcher, 'v8', (v8) => {
    const { getHeapSnapshot } = v8
    patcher.wrap(v8, 'writeHeapSnapshot', (original) => (file?: unknown, options?: object) => {
      return writeHeapSnapshot(getHeapSnapshot, original, file, options)
    })
  })
}

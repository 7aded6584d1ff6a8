// Node writes these two kinds of file in native code.
import type { AnyFunction } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { pathOf } from './arguments.ts'
import { writeFile } from './data.ts'
import { currentDisk } from './route.ts'

const written = new WeakMap<MemoryDisk, number>()

/** The name that Node gives a file of diagnostics: its kind, the local time, the process, the thread and a count. */
function defaultName(disk: MemoryDisk, kind: string, ending: string): string {
  const now = new Date(disk.tree.now())
  const digits = (...parts: number[]): string => parts.map((part) => String(part).padStart(2, '0')).join('')
  const day = digits(now.getFullYear(), now.getMonth() + 1, now.getDate())
  const time = digits(now.getHours(), now.getMinutes(), now.getSeconds())
  const { threadId } = process.getBuiltinModule('node:worker_threads')
  written.set(disk, (written.get(disk) ?? 0) + 1)
  return [kind, day, time, process.pid, threadId, String(written.get(disk)).padStart(3, '0'), ending].join('.')
}

/** Does what `report.writeReport()` does, on the current disk. */
export function writeReport(report: NodeJS.ProcessReport, original: AnyFunction, args: unknown[]): unknown {
  const disk = currentDisk()
  const [file, error] = typeof args[0] === 'object' && args[0] !== null ? [undefined, args[0]] : args
  if (!disk || (file !== undefined && typeof file !== 'string')) return original.apply(report, args)
  const name = file || report.filename || defaultName(disk, 'report', 'json')
  const path = report.directory ? `${report.directory}/${name}` : name
  if (name === 'stdout' || name === 'stderr' || disk.passesThrough(path)) return original.apply(report, args)
  const contents = report.getReport(error as Error) as { header: object }
  Object.assign(contents.header, { event: 'JavaScript API', trigger: 'API', filename: name })
  try {
    writeFile(disk, path, `${JSON.stringify(contents, null, report.compact ? 0 : 2)}\n`)
    return name
  } catch {
    // Node does not throw either.
    process.stderr.write(`\nFailed to open Node.js report file: ${name}\n`)
    return ''
  }
}

/** Does what `v8.writeHeapSnapshot()` does, on the current disk. */
export function writeHeapSnapshot(
  getHeapSnapshot: typeof import('node:v8').getHeapSnapshot,
  original: AnyFunction,
  file?: unknown,
  options?: object,
): unknown {
  const disk = currentDisk()
  const path = disk && (file === undefined ? defaultName(disk, 'Heap', 'heapsnapshot') : pathOf(file))
  if (!disk || path === undefined || disk.passesThrough(path)) return original(file, options)
  // The stream is filled as it is read, with no turn of the event loop.
  const stream = getHeapSnapshot(options)
  const chunks: Buffer[] = []
  for (let chunk = stream.read(); chunk !== null; chunk = stream.read()) chunks.push(chunk)
  writeFile(disk, path, Buffer.concat(chunks))
  return path
}

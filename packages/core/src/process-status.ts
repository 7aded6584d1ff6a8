import fs from 'node:fs'

/** What Linux says of a process. */
interface ProcessStatus {
  isOver: boolean
  parent: number
  /** The tick of this boot at which it started, which tells it from a later one with the same id. */
  start: string | undefined
}

const { pid } = process

/** The status of a process. Nothing if it has gone, or if this is not Linux. `disk` has to reach the real one. */
export function processStatus(
  id: number,
  disk: Pick<typeof fs, 'readlinkSync' | 'readFileSync'> = fs,
): ProcessStatus | undefined {
  try {
    // In a container, /proc may be the host's, where the same numbers are other processes.
    if (disk.readlinkSync('/proc/self') !== String(pid)) return undefined
    const text = disk.readFileSync(`/proc/${id}/stat`, 'utf8')
    const fields = text.slice(text.lastIndexOf(')') + 2).split(' ')
    return { isOver: fields[0] === 'Z', parent: Number(fields[1]), start: fields[19] }
  } catch {
    return undefined
  }
}

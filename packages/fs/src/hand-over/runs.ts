import { hostname } from 'node:os'
import { threadId } from 'node:worker_threads'
import { processStatus } from '@snowglobe/core'
import { codeOf } from '../disk/errno.ts'
import { realFs } from '../disk/real.ts'
import { BEGAN, firstProcess } from './at-start.ts'

/** A thread that keeps ledgers, in terms that let another process tell whether it still runs. */
export interface Run {
  pid: number
  thread: number
  began: number
  /** The machine, and the container in which `pid` has its meaning. */
  space: string
  /** Where the system tells them: this boot of the machine, and the tick of it at which the process started. */
  boot?: string | undefined
  start?: string | undefined
}

function ifPossible<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

const statusOf = (id: number): ReturnType<typeof processStatus> => processStatus(id, realFs)

const { pid, ppid, kill } = firstProcess
let own: Run | undefined

/** The run that this code is in. */
export function ownRun(): Run {
  return (own ??= {
    pid,
    thread: threadId,
    began: BEGAN,
    space: `${hostname()} ${ifPossible(() => realFs.readlinkSync('/proc/self/ns/pid')) ?? ''}`,
    boot: ifPossible(() => realFs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()),
    start: statusOf(pid)?.start,
  })
}

/** Whether a run has ended for certain. In doubt, as when its pid is in use and nothing tells by whom, it has not. */
export function hasEnded(run: Run): boolean {
  if (run.space !== ownRun().space || !(run.pid > 0)) return false
  if (run.boot !== ownRun().boot) return run.boot !== undefined && ownRun().boot !== undefined
  const status = run.start === undefined ? undefined : statusOf(run.pid)
  if (status) return status.isOver || status.start !== run.start
  try {
    kill.call(process, run.pid, 0)
    return false
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

/** Whether a run is on this very thread, and so cannot go on while we wait for it. */
export function isThisThread(run: Run): boolean {
  return run.pid === pid && run.thread === threadId && run.space === ownRun().space
}

let ancestors: Set<number> | undefined

/** Whether a run has started this process, which is then an outsider of that run's test. */
export function isAncestor(run: Run): boolean {
  if (!ancestors) {
    ancestors = new Set()
    for (let next: number | undefined = ppid; next && !ancestors.has(next); next = statusOf(next)?.parent)
      ancestors.add(next)
  }
  return ancestors.has(run.pid) && run.space === ownRun().space
}

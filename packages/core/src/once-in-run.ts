// Most runners give each test file a process or a thread of its own. All that those share is the disk.
import crypto from 'node:crypto'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { processStatus } from './process-status.ts'
import { outsideWorld, unfaked } from './routing.ts'
import { shared } from './state.ts'

const said = shared('warnings given', () => new Set<string>())

/** The runner's own process, if it runs the test files elsewhere. */
function runnerPid(): number | undefined {
  if (!isMainThread) return process.pid
  return process.send || process.env.NODE_TEST_CONTEXT ? process.ppid : undefined
}

/** Names a run. A container gives its runner the same id every time, so Linux is asked when it started. */
function nameOf(pid: number): string | undefined {
  const start = processStatus(pid)?.start
  if (start !== undefined) return `${pid}-${start}`
  try {
    process.kill(pid, 0)
    return String(pid)
  } catch {
    return undefined // It has ended.
  }
}

/** Leaves a mark for the run's other test files, and says whether none of them has left it first. */
function claim(run: string, topic: string, file: string): boolean {
  const home = join(tmpdir(), `snowglobe-warnings-${process.getuid?.() ?? 'user'}`)
  fs.mkdirSync(home, { recursive: true, mode: 0o700 })
  const stats = fs.lstatSync(home)
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return true
  for (const name of fs.readdirSync(home)) {
    const [, markedRun, pid] = /^((\d+)(?:-\d+)?)\.[\da-f]{40}$/.exec(name) ?? []
    if (markedRun && nameOf(Number(pid)) !== markedRun) fs.rmSync(join(home, name), { force: true })
  }
  const mark = join(home, `${run}.${crypto.createHash('sha1').update(topic).digest('hex')}`)
  try {
    fs.writeFileSync(mark, file, { flag: 'wx' })
    return true
  } catch {
    // In watch mode the file that warned runs again, and should warn again.
    return file !== '' && fs.readFileSync(mark, 'utf8') === file
  }
}

/**
 * Whether a warning on `topic` is the first of this run, and so should be given. `source` names the test or the file
 * that gives it, where that is known. With no runner's setup there is no run, and every warning is the first.
 */
export function isFirstInRun(topic: string, source = '', underSetup: boolean = outsideWorld() !== undefined): boolean {
  if (!underSetup) return true
  if (said.has(topic)) return false
  said.add(topic)
  return unfaked(() => {
    const pid = runnerPid()
    const run = pid === undefined ? undefined : nameOf(pid)
    try {
      return run === undefined || claim(run, topic, source)
    } catch {
      return true // With no temp folder to write to, each file warns for itself.
    }
  })
}

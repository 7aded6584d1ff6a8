import { spawnSync, type ChildProcess } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import spawn from 'cross-spawn'

/** How to start a command. */
export interface ChildOptions {
  /** The project's folder. Default: the working directory. */
  cwd?: string
  /** Set on top of this process's variables. `undefined` removes one. */
  variables?: Readonly<Record<string, string | undefined>>
  /** Is given standard output and standard error as they come. */
  onOutput?(text: string): void
  /** Gives it this process's terminal, and with that its Ctrl+C. */
  inherit?: boolean
  /** Stops the command when it aborts. */
  signal?: AbortSignal
}

/** How a command ended. */
interface ChildEnd {
  code: number | null
  /** The signal that killed it. Windows has none: a command that was stopped there has a code other than 0. */
  signal: NodeJS.Signals | null
}

/** A running command. */
export interface Child {
  /** Settles once it has exited and its output is read. Rejects with Node's error, such as `ENOENT`, if it cannot start. */
  ended: Promise<ChildEnd>
  /** Kills it and all that it has started. Does nothing once it has ended. */
  stop(): void
}

/** The end of a shim for a plain Node script: npm's, or one that calls `node` outright. */
const RUNS_SCRIPT = /(?:SET "_prog=node".*"%_prog%"|\bnode) +"%(?:dp0%|~dp0)\\([^"]+)" %\*[\s)]*$/s
const SETS_VARIABLE = /\bSET (?!"?(PATHEXT|dp0|_prog)=)/i

const isWindows = process.platform === 'win32'
/** How long a process that outlives the command, and cannot be found, may hold its output open. */
const LINGER = 2000

function environmentFor(cwd: string, variables: ChildOptions['variables']): NodeJS.ProcessEnv {
  // Windows ignores the case of names, but a copy does not: it would hold both Path and PATH.
  const entries = Object.entries({ ...process.env, ...variables })
  const spelled = (name: string): string =>
    isWindows ? entries.find(([other]) => other.toUpperCase() === name.toUpperCase())![0] : name
  const env = Object.fromEntries(entries.map(([name, value]) => [spelled(name), value]))
  const path = Object.keys(env).find((name) => (isWindows ? name.toUpperCase() : name) === 'PATH') ?? 'PATH'
  return { ...env, [path]: [resolve(cwd, 'node_modules/.bin'), env[path]].filter(Boolean).join(delimiter) }
}

/**
 * The script behind one of the project's commands, if its shim does no more than give that to Node. With no cmd.exe
 * in between, the words have no limit of 8191 characters, and Windows ends the script when this process is killed.
 */
function withoutShim(cwd: string, words: readonly string[]): readonly string[] {
  const bin = resolve(cwd, 'node_modules/.bin')
  try {
    const shim = readFileSync(join(bin, `${words[0]}.cmd`), 'utf8')
    const script = SETS_VARIABLE.test(shim) ? undefined : RUNS_SCRIPT.exec(shim)?.[1]
    return script ? ['node', join(bin, script), ...words.slice(1)] : words
  } catch {
    return words
  }
}

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL')
  } catch {
    // All of it has exited already.
  }
}

function killTree(child: ChildProcess): void {
  // Windows soon gives the number of a process that has exited to another.
  if (!child.pid || child.exitCode !== null || child.signalCode !== null) return
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true })
  child.kill('SIGKILL')
}

/** Starts a command with no shell to read its words, and with the project's `node_modules/.bin` on the PATH. */
export function startChild(words: readonly string[], options: ChildOptions = {}): Child {
  const { cwd = process.cwd(), variables, onOutput, inherit, signal } = options
  const [file = '', ...args] = isWindows ? withoutShim(cwd, words) : words
  let kill: (() => void) | undefined
  const stop = (): void => kill?.()
  const ended = new Promise<ChildEnd>((done, fail) => {
    const env = environmentFor(cwd, variables)
    // A group of its own lets its workers die with it. On Windows, it would get a console window instead.
    const detached = !isWindows && !inherit
    const child = spawn(file, args, { cwd, env, detached, stdio: inherit ? 'inherit' : ['ignore', 'pipe', 'pipe'] })
    kill = () => (isWindows ? killTree(child) : detached ? killGroup(child) : child.kill('SIGKILL'))
    const streams = [child.stdout, child.stderr]
    for (const stream of streams) stream?.setEncoding('utf8').on('data', (text: string) => onOutput?.(text))
    child.on('error', fail).on('close', (code, killedBy) => done({ code, signal: killedBy }))
    child.on('exit', () => {
      // What it has left running would keep its output open.
      stop()
      const closeOutput = (): void => streams.forEach((stream) => stream?.destroy())
      // After one more turn of the loop, so that what is in the pipes is read even if this process was held up.
      setTimeout(() => setImmediate(closeOutput), LINGER).unref()
    })
  }).finally(() => {
    kill = undefined
    signal?.removeEventListener('abort', stop)
  })
  if (signal?.aborted) stop()
  else signal?.addEventListener('abort', stop)
  return { ended, stop }
}

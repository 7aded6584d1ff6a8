import childProcess, { ChildProcess } from 'node:child_process'
import { hasRefOfChild, isRecord, type AnyFunction, type Patcher } from '@snowglobe/core'
import { meet } from './meet.ts'
import { describe, forKernel, type SpawnOptions } from './spawning.ts'
import { onMessages } from './workers.ts'

function synchronous(original: AnyFunction, takesArguments: boolean): AnyFunction {
  return function (this: unknown, ...given: unknown[]) {
    const [command, second] = given
    const at = takesArguments && (Array.isArray(second) || second == null) ? 2 : 1
    const own = (given[at] ?? {}) as SpawnOptions
    if (typeof command !== 'string' || !isRecord(own)) return original.apply(this, given)
    // Reading the variables is slow, so Node is given the copy that we have to make anyway.
    const options: SpawnOptions = { ...own, env: (own as SpawnOptions).env || { ...process.env } }
    const stop = meet(() => describe(command, Array.isArray(second) ? second : [], options))
    try {
      return original.apply(this, [command, ...(at === 2 ? [second] : []), forKernel(options)])
    } finally {
      stop()
    }
  }
}

/** Hands files over to child processes. */
export function patchChildren(patcher: Patcher): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync'])
    patcher.wrap(childProcess, name, (original) => synchronous(original, name !== 'execSync'))
  patcher.wrap(ChildProcess.prototype, 'spawn', (original) => {
    return function (this: ChildProcess, options: SpawnOptions & { file: string; args?: string[] }) {
      const hasRef = hasRefOfChild(this)
      const isAwaited = (): boolean => hasRef() !== false
      const stop = meet(() => ({ ...describe(options.file, options.args?.slice(1) ?? [], options), isAwaited }))
      try {
        const result = original.call(this, typeof options === 'object' && options ? forKernel(options) : options)
        if (this.connected) this.send = onMessages('a child process', this.send)
        // What it has started in turn may hold its pipes, and go on working, after it has exited.
        this.prependOnceListener('close', stop)
        return result
      } catch (error) {
        stop()
        throw error
      }
    }
  })
}

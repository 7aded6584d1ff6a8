import { messageOf, shared } from '@snowglobe/core'
import type { Sandbox } from './sandbox.ts'

interface VitestWorker {
  current?: { type: string; concurrent?: boolean; context?: { onTestFinished(hook: () => void): void } }
}

const unrestored = shared('envs with no setup', () => new Set<Sandbox>())

function judgeAtExit(): void {
  for (const sandbox of unrestored) {
    const { label, faults } = sandbox.world
    if (faults.length === 0) continue
    console.error(
      `[snowglobe] restore() was never called on ${label}. Its verdict:\n${faults.map(messageOf).join('\n\n')}`,
    )
    process.exitCode ||= 1
  }
}

/** With no runner's setup, only `restore()` gives the verdict. This sees that forgetting it does not hide a fault. */
export function guardAgainstForgetting(sandbox: Sandbox, restore: () => void): void {
  // Among concurrent tests, Vitest's current one may not be the caller.
  const test = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__?.current
  if (test?.type === 'test' && !test.concurrent) test.context?.onTestFinished(restore)

  if (unrestored.size === 0) process.on('exit', judgeAtExit)
  unrestored.add(sandbox)
  sandbox.onEnd = () => {
    unrestored.delete(sandbox)
    if (unrestored.size === 0) process.off('exit', judgeAtExit)
  }
}

import fs from 'node:fs'
import { outsideWorld, shared } from '@snowglobe/core'

/** Whether a file is graceful-fs, which only passes on the calls of others. */
export function isGracefulFs(file: string): boolean {
  return /[\\/]node_modules[\\/]graceful-fs[\\/]/.test(file)
}

/** graceful-fs, which fs-extra is built on, copies the functions of `fs` as it loads. */
export function warnOfEarlyCopies(): void {
  const once = shared('first fs patch', () => ({ done: false }))
  if (!once.done && !outsideWorld() && Symbol.for('graceful-fs.queue') in fs) {
    process.emitWarning(
      'graceful-fs (or fs-extra) was loaded before the first env, so it writes to the real disk. ' +
        "Use a runner's setup, or import it after createTestEnv().",
      'SnowglobeWarning',
    )
  }
  once.done = true
}

import { setMaxListeners } from 'node:events'
import { formatDuration } from '@snowglobe/core'
import { startProgress } from './output/progress.ts'
import { checkDestinations, publish, type Destinations } from './output/publish.ts'
import { INTERRUPTED } from './project/interruption.ts'
import { CannotRun, type Cause } from './report.ts'
import { Launcher } from './runs/launcher.ts'
import { shake } from './shake.ts'

/** The flags of `snowglobe shake`, checked. */
export interface ShakeFlags extends Destinations {
  only?: readonly Cause[]
  runs?: number
  seed: string
  jobs: number
  budget?: number
  stall?: number
  timeout: number
}

const LONGEST_TIMER = 2 ** 31 - 1

/** Runs `snowglobe shake`, and gives its exit code. */
export async function runShake(command: string[], flags: ShakeFlags): Promise<number> {
  const { only, runs, seed, jobs, budget, stall, timeout } = flags
  checkDestinations(flags)
  const stopper = new AbortController()
  const { signal } = stopper
  setMaxListeners(0, signal)
  let interrupted = false
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      interrupted = true
      stopper.abort('Interrupted')
    })
  }
  if (budget !== undefined)
    setTimeout(
      () => stopper.abort(`The budget of ${formatDuration(budget)} ran out`),
      Math.min(budget, LONGEST_TIMER),
    ).unref()

  const progress = startProgress()
  const launcher = new Launcher({ jobs, timeout, signal, onProgress: progress.onProgress })
  const began = Date.now()
  const { report, tests, failure } = await shake(launcher, {
    command,
    only,
    budget,
    stall,
    runs,
    seed,
    signal,
    onStage: progress.onStage,
  }).finally(() => {
    progress.stop()
    // After an error, other runs may still be going.
    stopper.abort('Stopped')
    return launcher.close()
  })
  console.error(
    `Shook ${tests} ${tests === 1 ? 'test' : 'tests'} with ${launcher.done} ${launcher.done === 1 ? 'run' : 'runs'} in ${Math.round((Date.now() - began) / 1000)} s.\n`,
  )
  const code = publish(report, flags, failure === undefined)
  if (interrupted) return code === 0 ? INTERRUPTED : code
  if (failure) throw new CannotRun(failure)
  return code
}

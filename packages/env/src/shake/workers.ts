import threads, { type WorkerOptions } from 'node:worker_threads'
import { captureSite, currentWorld, unfaked, type Patcher } from '@snowglobe/core'
import { built } from './built.ts'
import { VariedWorld } from './disturbance.ts'
import { OPERATIONS, STALLS_VARIABLE, WORKER_STEPS, type Stalls } from './protocol.ts'

/** The options of a worker, with the hook that holds it up if the variation has any stall for it. */
function withStalls(varied: VariedWorld, options: WorkerOptions = {}): WorkerOptions {
  // A shared environment would hand the hook on to this thread's children.
  if (options.env === threads.SHARE_ENV) return options
  const label = varied.delays.next('worker thread')
  currentWorld()!.record('worker', label, captureSite())
  const steps = WORKER_STEPS.map((step) => [step, varied.delays.take(`${OPERATIONS.stall} ${label} ${step}`)] as const)
  if (steps.every(([, ms]) => ms === 0)) return options
  const env = { ...((options.env as NodeJS.Dict<string> | undefined) ?? process.env) }
  const stalls: Stalls = { steps: Object.fromEntries(steps), nodeOptions: env.NODE_OPTIONS }
  const hook = unfaked(() => built('hooks/worker-stalls.cjs'))
  const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(hook)}`
  return { ...options, env: { ...env, NODE_OPTIONS, [STALLS_VARIABLE]: JSON.stringify(stalls) } }
}

/** Lets a test's worker threads stall, as they do when another thread has their core. */
export function delayWorkers(patcher: Patcher): void {
  const Stalling: typeof threads.Worker = new Proxy(threads.Worker, {
    construct(target, [program, options]: [unknown, WorkerOptions?], newTarget) {
      const varied = VariedWorld.current()
      const args = [program, varied && options !== null ? withStalls(varied, options) : options]
      return Reflect.construct(target, args, newTarget === Stalling ? target : newTarget) as object
    },
  })
  patcher.define(threads, 'Worker', { value: Stalling })
}

import { OPERATIONS, WORKER_STEPS } from '@snowglobe/env/shake'
import type { Test } from '../test.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import { named } from './events.ts'
import type { Explanation } from './varied-input.ts'

/** Brings the hook into a worker, and holds nothing up. */
const NO_TIME = 0.001
const MOST_WORKERS = 2
const STALL = 'stall'

const workersOf = ({ first }: Test) => first.events!.filter(({ kind }) => kind === 'worker').slice(0, MOST_WORKERS)

/** Whether a trial is one of `stallTrials()`. */
export const isStall = ({ label }: Trial): boolean => label === STALL

/** Variations in which one of a test's worker threads stalls once, for `stall` milliseconds. */
export function stallTrials(test: Test, stall: number): Trial[] {
  return workersOf(test).flatMap(({ text }) => {
    const at = (step: string, ms: number): Trial => ({
      variation: { delays: { [`${OPERATIONS.stall} ${text} ${step}`]: ms } },
      label: STALL,
    })
    return [{ ...at(WORKER_STEPS[0]!, NO_TIME), isControl: true }, ...WORKER_STEPS.map((step) => at(step, stall))]
  })
}

/** The stall keeps its length: threads run in real time, so the least that fails would fail only now and then. */
export function explainStall(test: Test, tried: readonly Tried[]): Explanation | undefined {
  const failures = tried.filter((trial) => isStall(trial) && hasFailed(trial))
  if (failures.length === 0 || failures.some(({ isControl }) => isControl)) return undefined
  const { variation } = failures[0]!
  const [name, ms] = Object.entries(variation.delays!)[0]!
  const operation = name.slice(OPERATIONS.stall.length + 1)
  const worker = workersOf(test).find(({ text }) => operation.startsWith(`${text} `))!
  const step = operation.slice(worker.text.length + 1).replace(/write \d$/, '$& to a file')
  return { variation, detail: `Fails when the ${named(worker)} stalls for ${ms} ms ${step}.` }
}

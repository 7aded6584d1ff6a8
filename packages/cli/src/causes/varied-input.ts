import type { Variation } from '@snowglobe/env/shake'
import type { Cause } from '../report.ts'
import type { Test } from '../suite.ts'
import type { Trial, Tried } from '../trials.ts'

export interface Explanation {
  detail: string
  /** What the replay line sets. */
  variation: Variation
}

/** A cause that is found by changing one of a test's inputs. */
export interface VariedInput {
  cause: Cause
  /** Whether the test reads this input, so that varying it can matter. */
  affects(test: Test): boolean
  /** Whether code outside tests reads it, so that only a fresh process varies all of it. */
  affectsImports(test: Test): boolean
  trials(test: Test): Trial[]
  /** Is called if a trial has failed. `more` runs further trials. Gives nothing if the failures are not this cause's. */
  explain(
    test: Test,
    tried: Tried[],
    more: (trials: Trial[]) => Promise<Tried[]>,
  ): Explanation | undefined | Promise<Explanation | undefined>
}

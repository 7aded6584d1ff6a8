import type { Variation } from '@snowglobe/env/shake'
import type { Cause } from '../report.ts'
import type { Test } from '../test.ts'
import type { Trial, Tried } from '../trials.ts'

/** What a finding says, and how to show it. */
export interface Explanation {
  detail: string
  /** What the replay line sets. */
  variation: Variation
  /** For a test that passes that replay: real work may blur a margin. */
  fallback?: Explanation
}

/** Runs further trials of one test. */
export interface Lab {
  /** How many are worth asking for at once. */
  width: number
  try(trials: Trial[]): Promise<Tried[]>
}

/** A cause that is found by changing one of a test's inputs. */
export interface VariedInput {
  cause: Cause
  /** Whether the test reads this input, so that varying it can matter. */
  affects(test: Test): boolean
  /** Whether code outside tests reads it, so that only a fresh process varies all of it. */
  affectsImports(test: Test): boolean
  /** The likeliest to fail come first. */
  trials(test: Test): Trial[]
  /** Whether its explanation has to wait for every trial, or only gets better with each. */
  needsAllTrials?: 'first' | 'later'
  /** Is called if a trial has failed. Gives nothing if the failures are not this cause's. */
  explain(test: Test, tried: Tried[], lab: Lab): Explanation | undefined | Promise<Explanation | undefined>
}

// fast-check and others mix the date into their seed. Any other date then draws other values, whatever its kind.
import type { Variation } from '@snowglobe/env/shake'
import type { Test } from '../test.ts'
import { hasPassed, type Trial } from '../trials.ts'
import { iso } from './dates.ts'
import type { Lab } from './varied-input.ts'

const STEPS = [1, 2, 3, 4]

/** Whether a failure at another date goes away both with other seeds and within a few milliseconds of it. */
export async function isOnlySeededByDate(test: Test, variation: Variation, lab: Lab): Promise<boolean> {
  if (variation.now === undefined || !test.reads('random')) return false
  const start = Date.parse(variation.now)
  // They stay within the second.
  const direction = new Date(start).getUTCMilliseconds() < 500 ? 1 : -1
  const mostlyPasses = async (changeOf: (step: number) => Variation): Promise<boolean> => {
    const trials = STEPS.map((step): Trial => ({ variation: { ...variation, ...changeOf(step) }, label: '' }))
    return (await lab.try(trials)).filter(hasPassed).length >= STEPS.length / 2
  }
  return (
    (await mostlyPasses((step) => ({ seed: `other-${step}` }))) &&
    (await mostlyPasses((step) => ({ now: iso(start + step * direction) })))
  )
}

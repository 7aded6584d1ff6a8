import type { Test } from '../test.ts'
import { hasFailed, type Trial } from '../trials.ts'
import type { VariedInput } from './varied-input.ts'

/** One a day ahead at noon UTC, a western one, and half-hour offsets on either side. */
export const ZONES: readonly string[] = ['Pacific/Auckland', 'America/Los_Angeles', 'Asia/Kolkata', 'America/St_Johns']
/** Swapped separators, other casing, other digits, and another alphabetical order. */
export const LOCALES: readonly string[] = ['de-DE', 'tr-TR', 'ar-EG', 'sv-SE']

function placeInput(
  cause: 'timezone' | 'locale',
  values: readonly string[],
  affects: VariedInput['affects'],
): VariedInput {
  return {
    cause,
    affects,
    affectsImports: () => false,
    trials: () => values.map((value): Trial => ({ variation: { [cause]: value }, label: value })),
    explain(_, tried) {
      const failures = tried.filter(hasFailed)
      return { variation: failures[0]!.variation, detail: `Fails in ${failures.map(({ label }) => label).join(', ')}.` }
    },
  }
}

/** Whether a test gets the zone of whoever runs it, and none from its script or its runner's config. */
export function hasFreeZone({ place: { givenZone } }: Test): boolean {
  return givenZone === process.env.TZ
}

/** Whether a test, or the code outside tests, has been seen to use the zone. */
export const usesZone = (test: Test): boolean => test.reads('zone') || test.first.usedOutside!.includes('zone')

/** Those of `tests` that have been seen to use a zone or a locale, or whose process had done so before them. */
export function usingPlaces(tests: readonly Test[]): Set<Test> {
  const using = new Set<Test>()
  for (const test of tests) {
    const { used = [], usedOutside = [], beyond = [] } = test.first
    const uses = [...used, ...usedOutside].some((input) => input === 'zone' || input === 'locale')
    if (uses || beyond.length > 0 || using.has(test.earlier.at(-1)!)) using.add(test)
  }
  return using
}

/** Every test gets the zones, since one may reach it unseen, as through `process.env`. */
export const timezoneInput: VariedInput = placeInput('timezone', ZONES, hasFreeZone)
/** Varies the default locale. */
export const localeInput: VariedInput = placeInput('locale', LOCALES, (test) => test.reads('locale'))

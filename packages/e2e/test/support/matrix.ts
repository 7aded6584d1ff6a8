/**
 * The cases of a `*.runners.test.ts` file that this run is to try. `npm test` takes the first `quick`, and
 * `test:matrix` the rest.
 */
export function shareOf(cases, quick = 1) {
  return { quick: cases.slice(0, quick), rest: cases.slice(quick), all: cases }[process.env.RUNNER_CASES]
}

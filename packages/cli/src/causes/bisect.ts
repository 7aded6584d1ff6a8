import type { Test } from '../test.ts'

/** The fewest of `tests` for which `holds`, given that it does for all of them. */
export async function bisect(
  tests: Test[],
  holds: (subset: Test[]) => Promise<boolean>,
  after: Test[] = [],
  before: Test[] = [],
): Promise<Test[]> {
  if (tests.length <= 1) return tests
  const [left, right] = [tests.slice(0, tests.length >> 1), tests.slice(tests.length >> 1)]
  for (const half of [right, left])
    if (await holds([...before, ...half, ...after])) return bisect(half, holds, after, before)
  // Each half has a part in it.
  const fromLeft = await bisect(left, holds, [...right, ...after], before)
  return [...fromLeft, ...(await bisect(right, holds, after, [...before, ...fromLeft]))]
}

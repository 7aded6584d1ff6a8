import type { RunnerTestCase } from 'vitest'

function fixturesOf({ context }: RunnerTestCase): [name: string, value: unknown][] {
  const entries = Object.entries(Object.getOwnPropertyDescriptors(context))
  return entries.flatMap(([name, { value, enumerable }]) =>
    enumerable && value && name[0] !== '_' ? [[name, value]] : [],
  )
}

/** Vitest sets up a file's or a worker's fixture in the first test that asks for it, and so in that test's env. */
export function describeSharedFixtures(test: RunnerTestCase): string[] {
  const others = (test.suite ?? test.file).tasks.flatMap((task) =>
    task.type === 'test' && task !== test && task.result ? fixturesOf(task) : [],
  )
  const [name] = fixturesOf(test).find(([name, value]) => others.some((it) => it[0] === name && it[1] === value)) ?? []
  if (name === undefined) return []
  return [
    `If the fixture "${name}" has the scope of a file or a worker, its files, timers and variables ended with the ` +
      `first test that used it. Set it up sooner, with test.beforeAll(({ ${name} }) => {}).`,
  ]
}

import { messageOf } from '@snowglobe/core'

/** For a runner that shows one error for each test: `first`, with the messages of `others` after its own. */
export function oneError(first: unknown, others: readonly unknown[]): unknown {
  if (others.length === 0) return first
  const { name = 'Error', stack, code, actual, expected, showDiff } = Object(first) as Record<string, unknown>
  const message = [first, ...others].map((error) => messageOf(error).trimEnd()).join('\n\n')
  const frames = /\n\s+at [^]*/.exec(String(stack))?.[0] ?? ''
  const details = Object.entries({ code, actual, expected, showDiff }).filter(([, value]) => value !== undefined)
  const error = Object.assign(new Error(message), Object.fromEntries(details))
  return Object.defineProperties(error, {
    name: { value: name, writable: true, configurable: true },
    stack: { value: `${String(name)}: ${message}\n${frames}`, writable: true, configurable: true },
  })
}

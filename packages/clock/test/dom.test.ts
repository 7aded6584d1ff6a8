// @vitest-environment jsdom
import 'snowglobe/vitest/setup'
import { expect, test } from 'vitest'
import { elapsed } from './support/time.ts'

test.each([1, 2])('animation frames come every 16 ms (%i)', async () => {
  const start = performance.now()
  const stamps = []
  cancelAnimationFrame(requestAnimationFrame(() => stamps.push('cancelled')))
  while (stamps.length < 3) stamps.push((await new Promise(requestAnimationFrame)) - start)
  expect([stamps, elapsed()]).toEqual([[16, 32, 48], 48])
  // A frame left behind must not stop those of the next test.
  requestAnimationFrame(() => {})
})

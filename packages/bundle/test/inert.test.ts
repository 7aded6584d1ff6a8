import { expect, test } from 'vitest'
import { isInert } from '../src/inert.ts'

test.each([
  'function read() { return process.env.TZ } exports.read = read',
  'const seen = new WeakSet(), WORDS = "a b".split(" ")',
  'class Handle extends node_events.EventEmitter { #opened = Date.now() }',
  'const count = require_start.shared("count", () => ({ opened: 0 }))',
  'const { O_RDWR } = node_fs.constants',
  'const make = (name) => () => process[name]; const cwd = make("cwd")',
])('a module may wait for its first use: %s', (code) => {
  expect(isInert(code)).toBe(true)
})

test.each([
  'const IS_WINDOWS = process.platform === "win32"',
  'const { readFileSync } = node_fs.default',
  'const saved = require_start.shared("saved", () => ({ now: Date.now }))',
  'const start = require_start.unfaked(() => 1)',
  'const folder = () => process.cwd(); const first = folder()',
  'const values = ["TZ"].map((name) => process.env[name])',
  'class Clock { static began = performance.now() }',
  'require_start.table.size = 1',
  'require_start.counter.next++',
])('a module that reads or changes the process may not: %s', (code) => {
  expect(isInert(code)).toBe(false)
})

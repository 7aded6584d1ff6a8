import { createTestEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { expect, test } from 'vitest'
import { expectPasses, project } from './support/runners.ts'

test("concurrent tests share their file's clock, and a top level may sleep between tests", async () => {
  const cwd = project({
    'a.test.mjs': `import assert from 'node:assert'; import { describe, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'; import { setupTestEnv } from 'snowglobe/node-test'
setupTestEnv({ scope: 'file', now: 0 })
const woke = []
await test('alone', () => sleep(1000))
await sleep(5)
await test('later', () => assert.ok(Date.now() >= 1005))
describe('together', { concurrency: true }, () => {
  test('slow', async () => { await sleep(60_000); assert.deepEqual(woke, [Date.now() - 30_000]) })
  test('quick', async () => { await sleep(30_000); woke.push(Date.now()) })
})`,
  })
  await expectPasses(4, 'node:test', cwd, ['a.test.mjs'])
})

test.each(['auto', 'real'])('in %s mode a top level may sleep late, and a left timer holds no exit', async (mode) => {
  const cwd = project({
    'a.test.mjs': `import { execFile } from 'node:child_process'; import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'; import { setupTestEnv } from 'snowglobe/node-test'
setupTestEnv({ scope: 'file', clock: { mode: '${mode}' } })
await test('first', () => {})
await new Promise((resolve) => execFile(process.execPath, ['-e', 'setTimeout(() => {}, 200)'], resolve))
await sleep(5)
test('leaves an interval', () => void setInterval(() => {}, 1000))`,
  })
  await expectPasses(2, 'node:test', cwd, ['a.test.mjs'])
})

test("a stall between two tests does not move the file's clock", async () => {
  const cwd = project({
    'a.test.mjs': `import assert from 'node:assert'; import { test } from 'node:test'
import { setImmediate as turn } from 'node:timers/promises'; import { setupTestEnv } from 'snowglobe/node-test'
setupTestEnv({ scope: 'file', now: 0 })
const heartbeat = setInterval(() => {}, 1000)
await test('first', () => {})
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150)
await turn(); await turn()
await test('second', () => assert.equal(Date.now(), 0))
clearInterval(heartbeat)`,
  })
  await expectPasses(2, 'node:test', cwd, ['a.test.mjs'])
})

test.each([
  [{ scope: 'files' }, "Invalid scope: 'files'. Did you mean 'file'?"],
  [{ overrides: { files: 'a', now: 0 } }, 'Put it in a list.'],
  [{ overrides: [{ now: 0 }] }, 'Invalid overrides[0].files: undefined. Give a path or glob'],
  [{ overrides: [{ files: [] }] }, 'Invalid overrides[0].files: []'],
  [{ overrides: [{ files: { '/a.txt': '' } }] }, 'Invalid overrides[0].files'],
  [{ overrides: [{ files: 'other', timezon: 'UTC' }] }, "Did you mean 'overrides[0].timezone'?"],
  [{ overrides: [{ files: 'other', now: 'soon' }] }, "Invalid now: 'soon'"],
  [{ overrides: [{ files: 'other', overrides: [] }] }, "Unknown option 'overrides[0].overrides'"],
])('%j is refused, and nothing is installed', (options, message) => {
  const { now } = Date
  expect(() => setupTestEnv(options)).toThrow(message)
  expect(Date.now).toBe(now)
})

test("a test's own options cannot have a scope", () => {
  expect(() => createTestEnv({ scope: 'file' })).toThrow('Give it to setupTestEnv().')
})

import assert from 'node:assert/strict'
import { createTestEnv } from 'snowglobe'
import { log } from '../src/daily-log.js'

describe('the daily log', () => {
  it('starts a new file at midnight', async () => {
    const env = createTestEnv()
    await log('/logs', 'before')
    await env.clock.advance('1m')
    await log('/logs', 'after')
    assert.deepEqual(env.fs.changes().created, ['/logs/2025-03-31.log', '/logs/2025-04-01.log'])
  })

  it('removes the oldest file', async () => {
    const env = createTestEnv({ fs: { files: { '/logs/2025-03-01.log': 'old\n', '/logs/2025-03-02.log': 'newer\n' } } })
    await log('/logs', 'today', 2)
    assert.deepEqual(env.fs.changes().deleted, ['/logs/2025-03-01.log'])
  })
})

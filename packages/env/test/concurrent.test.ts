import fs from 'node:fs/promises'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { delay, http, HttpResponse } from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { afterAll, expect, test, vi } from 'vitest'

vi.setConfig({ maxConcurrency: 200 })
setupTestEnv({ fs: { files: { '/shared/log': 'start' } }, leaks: 'fail' })

const COUNT = 200
const LOCALES = ['en-US', 'de-DE', 'fr-FR']
const draws = new Map()
const everyoneIn = Promise.withResolvers()

test.concurrent.for(Array.from({ length: COUNT }, (_, id) => id))(
  'test %i sees only its own world',
  async (id, { expect }) => {
    const [start, locale] = [id * 1e9, LOCALES[id % 3]]
    const env = createTestEnv({ now: start, seed: id, locale })
    env.net.use(http.get('https://api.test/who', () => delay(id + 1).then(() => HttpResponse.json({ id }))))
    const drawn = []
    // No test goes on until all are running, so the overlap does not depend on luck.
    if (draws.set(id, drawn).size === COUNT) everyoneIn.resolve()
    await everyoneIn.promise

    for (let round = 1; round <= 3; round++) {
      drawn.push(Math.random())
      await fs.appendFile('/shared/log', ` ${id}`)
      await fs.writeFile(`/shared/${id}`, await promisify(gzip)('x'))
      await new Promise((resolve) => setTimeout(resolve, 1000 * (COUNT - id)))
      expect(await (await fetch('https://api.test/who')).json()).toEqual({ id })
      expect(Date.now()).toBe(start + round * (1000 * (COUNT - id) + id + 1))
    }
    expect(currentEnv()).toBe(env)
    expect(await fs.readFile('/shared/log', 'utf8')).toBe(`start ${id} ${id} ${id}`)
    expect(await fs.readdir('/shared')).toEqual([String(id), 'log'])
    expect([env.net.requests.length, new Intl.NumberFormat().resolvedOptions().locale]).toEqual([3, locale])
    createTestEnv({ seed: id })
    expect(drawn).toEqual([Math.random(), Math.random(), Math.random()])
  },
)

afterAll(() => expect(new Set([...draws.values()].flat()).size).toBe(draws.size * 3))

import { http, HttpResponse } from 'msw'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { readCatalog } from '../src/catalog.ts'

const CATALOG = 'https://shop.test/catalog'
const MINUTE = 60_000

/** Five pages, and at most two requests in each minute of the clock. */
function limitedApi(retryAfter: (resetAt: number) => string) {
  const used = new Map<number, number>()
  return http.get(CATALOG, ({ request }) => {
    const resetAt = (Math.floor(Date.now() / MINUTE) + 1) * MINUTE
    used.set(resetAt, (used.get(resetAt) ?? 0) + 1)
    if (used.get(resetAt)! > 2)
      return new HttpResponse(null, { status: 429, headers: { 'retry-after': retryAfter(resetAt) } })
    const page = Number(new URL(request.url).searchParams.get('page') ?? 1)
    return HttpResponse.json({ items: [`item ${page}`], next: page < 5 ? `${CATALOG}?page=${page + 1}` : undefined })
  })
}

test.each([
  ['seconds', (resetAt: number) => String((resetAt - Date.now()) / 1000)],
  ['a date', (resetAt: number) => new Date(resetAt).toUTCString()],
])('waits exactly as long as Retry-After says, in %s', async (_, retryAfter) => {
  const env = createTestEnv({ now: '2025-06-01T10:00:15Z', net: { handlers: [limitedApi(retryAfter)] } })

  expect(await readCatalog(CATALOG)).toHaveLength(5)

  expect(env.net.requests.map(({ at, status }) => `${new Date(at).toISOString().slice(11, 19)} ${status}`)).toEqual([
    '10:00:15 200',
    '10:00:15 200',
    '10:00:15 429',
    '10:01:00 200',
    '10:01:00 200',
    '10:01:00 429',
    '10:02:00 200',
  ])
})

test('gives up on an API that never relents', async () => {
  const always = http.get(CATALOG, () => new HttpResponse(null, { status: 429, headers: { 'retry-after': '3600' } }))
  const env = createTestEnv({ now: 0, net: { handlers: [always] } })

  await expect(readCatalog(CATALOG)).rejects.toThrow('answered 429')

  expect(env.clock.now()).toBe(3 * 60 * MINUTE)
})

import { readFileSync } from 'node:fs'
import { delay, http, HttpResponse } from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { syncInvoices } from '../src/sync.ts'

const INVOICES = 'https://billing.test/invoices'
const receipt = (day: string) => readFileSync(`/books/receipts/${day}/march.txt`, 'utf8')

test('replaces an invoice with a dated receipt', async () => {
  const env = currentEnv()

  expect(await syncInvoices('/books')).toEqual({ sent: ['march.json'], failed: [] })

  expect(await env.net.requests[0].json()).toMatchObject({ cents: 123450 })
  expect(receipt('2025-03-10')).toBe('INV-1 for C-1001: €1,234.50\nDue 2025-04-10\n')
  expect(env.fs.changes().deleted).toEqual(['/books/outbox/march.json'])
})

test('backs off through an outage, under one idempotency key', async () => {
  const env = currentEnv()
  env.net.fail({ url: INVOICES, code: 'ECONNRESET', times: 3 })

  await syncInvoices('/books')

  const { requests } = env.net
  expect(requests.slice(1).map(({ at }, index) => at - requests[index].at)).toMatchInlineSnapshot(`
    [
      17451,
      48386,
      68939,
    ]
  `)
  expect([...new Set(requests.map(({ headers }) => headers['idempotency-key']))]).toMatchInlineSnapshot(`
    [
      "5d7c759c-89b9-4045-8c79-0013bacb992d",
    ]
  `)
})

test('gives up on a server that never answers, and keeps the invoice', async () => {
  const env = currentEnv()
  env.net.use(http.post(INVOICES, () => delay(60_000)))

  const { failed } = await syncInvoices('/books')

  expect(failed).toEqual([{ file: 'march.json', reason: expect.stringContaining('timeout') }])
  expect(env.fs.changes()).toEqual({ created: [], modified: [], deleted: [] })
  expect(new Date().toISOString()).toMatchInlineSnapshot(`"2025-03-10T09:06:41.734Z"`)
})

test('does not retry an invoice that is rejected, and goes on to the next', async () => {
  const env = createTestEnv({ fs: { files: { '/books/outbox/broken.json': '{}' } } })
  env.net.use(http.post(INVOICES, () => new HttpResponse(null, { status: 422 })))

  const { failed } = await syncInvoices('/books')

  expect(failed.map(({ reason }) => reason)).toEqual([
    'An invoice needs customer, cents and currency',
    'The billing API answered 422',
  ])
  expect(env.net.requests).toHaveLength(1)
})

test('keeps the invoice when the disk is full', async () => {
  const env = currentEnv()
  env.fs.fail({ path: '/books/receipts/**', op: 'write', code: 'ENOSPC' })

  const { failed } = await syncInvoices('/books')

  expect(failed[0].reason).toContain('ENOSPC')
  expect(env.fs.changes().deleted).toEqual([])
})

test('uses the local day and number format', async () => {
  createTestEnv({ now: '2025-03-10T23:30:00Z', timezone: 'Europe/Berlin', locale: 'de-DE' })

  await syncInvoices('/books')

  expect(receipt('2025-03-11')).toContain('1.234,50')
})

test('a retry that slips past midnight into 31 January is due in February', async () => {
  const env = createTestEnv({ now: '2025-01-30T23:59:30Z', seed: 1 })
  env.net.fail({ url: INVOICES, code: 'ECONNRESET', times: 1 })

  await syncInvoices('/books')

  expect(receipt('2025-01-31')).toContain('Due 2025-02-28')
})

import { http, HttpResponse } from 'msw'
import { setupTestEnv } from 'snowglobe/vitest'

setupTestEnv({
  now: '2025-03-10T09:00:00Z',
  seed: 7,
  vars: { BILLING_URL: 'https://billing.test' },
  fs: { files: { '/books/outbox/march.json': '{ "customer": "C-1001", "cents": 123450, "currency": "EUR" }' } },
  net: { handlers: [http.post('https://billing.test/invoices', () => HttpResponse.json({ number: 'INV-1' }))] },
  leaks: 'fail',
})

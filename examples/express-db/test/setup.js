import { http, HttpResponse } from 'msw'
import { setupTestEnv } from 'snowglobe/vitest'

setupTestEnv({
  now: '2025-03-01T09:00:00Z',
  net: { handlers: [http.get('https://prices.test/seats/:seat', () => HttpResponse.json({ cents: 4200 }))] },
})

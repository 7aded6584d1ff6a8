import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Invoice } from './invoice.ts'

const ATTEMPTS = 5
const FIRST_BACKOFF_MS = 30_000
const REQUEST_TIMEOUT_MS = 10_000

class Rejected extends Error {}

async function post(invoice: Invoice, key: string): Promise<string> {
  const response = await fetch(`${process.env.BILLING_URL}/invoices`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': key },
    body: JSON.stringify(invoice),
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  })
  const body = await response.text()
  if (response.ok) return (JSON.parse(body) as { number: string }).number
  throw new (response.status < 500 ? Rejected : Error)(`The billing API answered ${response.status}`)
}

/** Submits an invoice, and returns its number. Outages are retried with jittered backoff, under one key. */
export async function submit(invoice: Invoice): Promise<string> {
  const key = randomUUID()
  for (let attempt = 1; ; attempt++) {
    try {
      return await post(invoice, key)
    } catch (error) {
      if (error instanceof Rejected || attempt === ATTEMPTS) throw error
      await sleep(Math.round(FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (0.5 + Math.random())))
    }
  }
}

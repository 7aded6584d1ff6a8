import { randomUUID } from 'node:crypto'
import express from 'express'

const HOLD_MS = 15 * 60_000

async function priceOf(seat) {
  const response = await fetch(`https://prices.test/seats/${encodeURIComponent(seat)}`, {
    signal: AbortSignal.timeout(5000),
  })
  if (!response.ok) throw new Error(`The price service answered ${response.status}`)
  return (await response.json()).cents
}

/** Holds seats for a quarter of an hour. `db` has the `query()` of a pg client. */
export function createApp(db) {
  const app = express()

  app.put('/holds/:seat', async ({ params: { seat } }, response) => {
    const price = await priceOf(seat).catch(() => undefined)
    if (price === undefined) return response.status(502).json({ error: 'No price' })
    await db.query('delete from holds where expires_at <= $1', [new Date()])
    const { rows } = await db.query(
      'insert into holds values ($1, $2, $3, $4) on conflict (seat) do nothing returning *',
      [randomUUID(), seat, price, new Date(Date.now() + HOLD_MS)],
    )
    return rows[0] ? response.status(201).json(rows[0]) : response.status(409).json({ error: 'Already held' })
  })

  return app
}

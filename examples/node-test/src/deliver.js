import { setTimeout as sleep } from 'node:timers/promises'

/** Posts a webhook, with jittered pauses that double from a minute. Returns whether it arrived. */
export async function deliver(url, event, attempts = 5) {
  for (let attempt = 0; attempt < attempts; attempt++) {
    if (attempt > 0) await sleep(2 ** attempt * 30_000 * (1 + Math.random() / 10))
    const response = await fetch(url, { method: 'POST', body: JSON.stringify(event) }).catch(() => undefined)
    if (response?.ok) return true
  }
  return false
}

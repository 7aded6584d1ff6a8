import { setTimeout as sleep } from 'node:timers/promises'

const MOST_RETRIES = 3

interface Page {
  items: string[]
  next?: string
}

/** `Retry-After` is either a number of seconds or a date. */
function waitOf(response: Response): number {
  const value = response.headers.get('retry-after') ?? '1'
  return /^\d+$/.test(value) ? Number(value) * 1000 : Math.max(0, Date.parse(value) - Date.now())
}

async function getPage(url: string): Promise<Page> {
  for (let retries = 0; ; retries++) {
    const response = await fetch(url)
    const body = await response.text()
    if (response.ok) return JSON.parse(body) as Page
    if (response.status !== 429 || retries === MOST_RETRIES) throw new Error(`${url} answered ${response.status}`)
    await sleep(waitOf(response))
  }
}

/** Reads every page of a catalogue, and waits whenever the API says to. */
export async function readCatalog(firstPage: string): Promise<string[]> {
  const items: string[] = []
  for (let url: string | undefined = firstPage; url;) {
    const page = await getPage(url)
    items.push(...page.items)
    url = page.next
  }
  return items
}

import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { submit } from './billing-api.ts'
import { dayOf, dueDate, parseInvoice } from './invoice.ts'

export interface Outcome {
  sent: string[]
  failed: { file: string; reason: string }[]
}

async function syncOne(folder: string, file: string): Promise<void> {
  const path = join(folder, 'outbox', file)
  const invoice = parseInvoice(await readFile(path, 'utf8'))
  const number = await submit(invoice)
  const issued = new Date()
  const amount = (invoice.cents / 100).toLocaleString(undefined, { style: 'currency', currency: invoice.currency })
  const receipts = join(folder, 'receipts', dayOf(issued))
  await mkdir(receipts, { recursive: true })
  await writeFile(
    join(receipts, `${basename(file, '.json')}.txt`),
    `${number} for ${invoice.customer}: ${amount}\nDue ${dayOf(dueDate(issued))}\n`,
  )
  await rm(path)
}

/** Sends each invoice in `folder/outbox`, and replaces it with a receipt in `folder/receipts/<day>`. */
export async function syncInvoices(folder: string): Promise<Outcome> {
  const outcome: Outcome = { sent: [], failed: [] }
  for (const file of (await readdir(join(folder, 'outbox'))).filter((name) => name.endsWith('.json')).sort()) {
    try {
      await syncOne(folder, file)
      outcome.sent.push(file)
    } catch (error) {
      outcome.failed.push({ file, reason: (error as Error).message })
    }
  }
  return outcome
}

import { syncInvoices } from './sync.ts'

const [folder] = process.argv.slice(2)
if (!folder || !process.env.BILLING_URL) {
  console.error('Usage: BILLING_URL=<url> node src/main.ts <folder>')
  process.exit(2)
}
const { sent, failed } = await syncInvoices(folder)
for (const { file, reason } of failed) console.error(`${file}: ${reason}`)
console.log(`${sent.length} sent, ${failed.length} failed`)
process.exitCode = failed.length > 0 ? 1 : 0

export interface Invoice {
  customer: string
  cents: number
  currency: string
}

export function parseInvoice(text: string): Invoice {
  const { customer, cents, currency } = JSON.parse(text) as Partial<Invoice>
  if (!customer || !currency || !Number.isInteger(cents))
    throw new Error('An invoice needs customer, cents and currency')
  return { customer, cents: cents!, currency }
}

/** The same day of the next month, or that month's last day if it is shorter. */
export function dueDate(issued: Date): Date {
  const due = new Date(issued)
  due.setMonth(due.getMonth() + 1)
  // setMonth() rolls 31 February over into March.
  if (due.getDate() !== issued.getDate()) due.setDate(0)
  return due
}

/** The local day, as YYYY-MM-DD. */
export function dayOf(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-')
}

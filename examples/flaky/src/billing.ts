const DAY = 86_400_000

export function nextBillingDate(from = new Date()): Date {
  const next = new Date(from)
  next.setMonth(next.getMonth() + 1)
  return next
}

export function renewalDate(from = new Date()): Date {
  const next = new Date(from)
  next.setFullYear(next.getFullYear() + 1)
  return next
}

export function trialEnd(days: number): Date {
  const end = new Date()
  end.setDate(end.getDate() + days)
  return end
}

export const daysUntil = (date: Date) => (date.getTime() - Date.now()) / DAY
export const isValidCard = (expiry: string) => Date.now() < Date.parse(expiry)
export const isSupportOpen = () => new Date().getUTCDay() % 6 !== 0
export const invoiceNumber = (serial: number) => `${new Date().toISOString().slice(0, 10)}/${serial}`
export const prorated = (cents: number, daysUsed: number, days: number) => Math.round((cents * daysUsed) / days)

const price = new Intl.NumberFormat(undefined, { minimumFractionDigits: 2 })

export const formatPrice = (cents: number) => price.format(cents / 100)
export const formatCount = (count: number) => count.toLocaleString()
export const slug = (title: string) => title.toLocaleLowerCase().replaceAll(' ', '-')
export const byName = (names: string[]) => names.toSorted((a, b) => a.localeCompare(b))
export const dayOfMonth = (isoDay: string) => new Date(isoDay).getDate()
export const isoDay = (year: number, month: number, day: number) =>
  new Date(year, month - 1, day).toISOString().slice(0, 10)
export const slotLabel = (instant: string) => `:${String(new Date(instant).getMinutes()).padStart(2, '0')}`
export const truncate = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text

export const settings = { currency: 'EUR', freeShippingFrom: 5000 }
export const accounts = new Map<string, { points: number }>()

export const register = (id: string) => void accounts.set(id, { points: 0 })
export const pointsOf = (id: string) => accounts.get(id)?.points
export const shippingFor = (cents: number) => (cents >= settings.freeShippingFrom ? 0 : 499)
export const total = (lines: { cents: number; count: number }[]) =>
  lines.reduce((sum, line) => sum + line.cents * line.count, 0)
export const isEmail = (text: string) => /^[^@\s]+@[^@\s]+$/.test(text)

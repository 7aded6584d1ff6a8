import { randomInt, randomUUID } from 'node:crypto'

export const couponCode = () => `SAVE-${randomInt(10_000)}`
export const orderReference = () => randomUUID().slice(0, 4).toUpperCase()
export const pickWinner = <T>(entrants: T[]) => entrants[Math.round(Math.random() * entrants.length)]
export const variantFor = (shareOfB: number) => (Math.random() < shareOfB ? 'B' : 'A')
export const backoff = (attempt: number) => 2 ** attempt * 1000 * (0.5 + Math.random())
export const discounted = (cents: number, percent: number) => Math.round((cents * (100 - percent)) / 100)

export function shuffled<T>(items: T[]): T[] {
  const rest = [...items]
  return items.map(() => rest.splice(randomInt(rest.length), 1)[0])
}

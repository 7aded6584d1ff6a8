/** Keeps an item in a cart for a while. */
export function hold(ms: number) {
  const until = Date.now() + ms
  return { left: () => until - Date.now(), hasLapsed: () => Date.now() >= until }
}

/** Gives the number of visits in this second of the clock. */
export function visitCounter(): () => number {
  const counts = new Map<number, number>()
  return () => {
    const second = Math.floor(Date.now() / 1000)
    counts.set(second, (counts.get(second) ?? 0) + 1)
    return counts.get(second)!
  }
}

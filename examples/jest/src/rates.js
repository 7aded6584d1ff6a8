const HOUR = 3_600_000

/** Exchange rates, fetched at most once an hour. A stale rate is served while the bank is down. */
exports.createRates = () => {
  const cache = new Map()
  return async function rateOf(currency) {
    const cached = cache.get(currency)
    if (cached && Date.now() - cached.at < HOUR) return cached.rate
    try {
      const { rate } = await (await fetch(`https://bank.test/rates/${currency}`)).json()
      cache.set(currency, { rate, at: Date.now() })
      return rate
    } catch (error) {
      if (cached) return cached.rate
      throw error
    }
  }
}

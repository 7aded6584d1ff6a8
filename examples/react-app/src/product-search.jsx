import { useEffect, useState } from 'react'

const DEBOUNCE_MS = 300

const firstQuery = () => new URLSearchParams(location.search).get('q') ?? localStorage.getItem('last search') ?? ''

/** Searches as the user types, and remembers the query in the URL and between visits. */
export function ProductSearch() {
  const [query, setQuery] = useState(firstQuery)
  const [result, setResult] = useState({ products: [] })

  useEffect(() => {
    if (!query) return
    const controller = new AbortController()
    const timer = setTimeout(async () => {
      localStorage.setItem('last search', query)
      history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`)
      try {
        const response = await fetch(`/api/products${location.search}`, { signal: controller.signal })
        setResult({ products: await response.json() })
      } catch {
        if (!controller.signal.aborted) setResult({ products: [], failed: true })
      }
    }, DEBOUNCE_MS)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [query])

  return (
    <div role="search">
      <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      {result.failed && <p role="alert">Search is unavailable</p>}
      <ul>
        {result.products.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  )
}

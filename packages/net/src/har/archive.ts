import { editDistance, messageOf } from '@snowglobe/core'
import type { HarEntry, HarFile } from './format.ts'
import { urlKeys, type Keys } from './keys.ts'
import { Repeats } from './repeats.ts'
import { savedBodies } from './saved-request.ts'
import type { Form } from './sent-request.ts'

/** The entries for one method and masked URL. Their bodies are indexed when a request first comes for it. */
interface Place {
  entries: [entry: HarEntry, url: Keys][]
  index?: Map<string, Repeats>
  /** Why an entry here can answer nothing. */
  flaw?: string
}

// From the best match to the worst.
const MATCHES: ((url: Keys, body: Keys) => string)[] = [
  (url, body) => `${url.exact}\nexact ${body.exact}`,
  (url, body) => `${url.exact}\nmasked ${body.masked}`,
  (_, body) => `\nexact ${body.exact}`,
  (_, body) => `\nmasked ${body.masked}`,
]
const NEIGHBOURS = 50
const LONGEST_SHOWN = 300

/** A recording, indexed so that a request costs the same whatever its size. All tests share it. */
export class Archive {
  readonly file: HarFile
  readonly #places = new Map<string, Place>()
  readonly #origins = new Set<string>()
  #sorted: string[] | undefined

  constructor(file: HarFile) {
    this.file = file
    for (const entry of file.entries) {
      const { method, url } = entry.request
      // Browsers also list data: URLs and WebSocket handshakes, which cannot be replayed.
      if (!/^\s*https?:/i.test(url) || (entry.response.status >= 100 && entry.response.status < 200)) continue
      const keys = urlKeys(method, url)
      if (!this.#places.has(keys.masked)) this.#places.set(keys.masked, { entries: [] })
      this.#places.get(keys.masked)!.entries.push([entry, keys])
      this.#origins.add(keys.exact.split('/', 3).join('/'))
    }
  }

  /** Whether it has anything from that origin. */
  covers(origin: string): boolean {
    return this.#origins.has(origin)
  }

  /** Whether it has an entry for that method and URL, whatever the body. */
  has({ url }: Form): boolean {
    return this.#places.has(url.masked)
  }

  /** The entries that match a request, the best first. */
  *find(forms: readonly Form[]): Generator<Repeats> {
    for (const match of MATCHES) {
      for (const { url, bodies } of forms) {
        const index = this.#indexOf(this.#places.get(url.masked)!)
        for (const body of bodies()) {
          const repeats = index.get(match(url, body()))
          if (repeats) yield repeats
        }
      }
    }
  }

  /** Why an entry for that method and URL cannot be matched, if one cannot. */
  flawAt({ url }: Form): string | undefined {
    return this.#places.get(url.masked)?.flaw
  }

  /** The most alike of the requests that sort near this one. */
  nearest({ url }: Form): string | undefined {
    const sorted = (this.#sorted ??= [...this.#places.keys()].sort())
    let [low, high] = [0, sorted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (sorted[middle]! < url.masked) low = middle + 1
      else high = middle
    }
    const shown = (key: string): string => key.split(' ').reverse().join(' ').slice(0, LONGEST_SHOWN)
    const wanted = shown(url.masked)
    const near = sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map(shown)
    return near.map((key) => ({ key, far: editDistance(wanted, key) })).sort((a, b) => a.far - b.far)[0]?.key
  }

  #indexOf(place: Place): Map<string, Repeats> {
    if (place.index) return place.index
    const index = new Map<string, Repeats>()
    const saved = place.entries.map(([entry, url]) => {
      try {
        return { entry, url, bodies: savedBodies(entry, this.file.path) }
      } catch (error) {
        place.flaw ??= messageOf(error)
        return { entry, url, bodies: [] }
      }
    })
    // A second reading of one entry never competes with the first of another.
    const certain = new Set(saved.map(({ bodies }) => bodies[0]?.exact))
    for (const { entry, url, bodies } of saved) {
      for (const body of bodies.filter(({ exact }, rank) => rank === 0 || !certain.has(exact))) {
        const keys = MATCHES.map((match) => match(url, body))
        for (const key of keys) {
          if (!index.has(key)) index.set(key, new Repeats(this.file))
          index.get(key)!.add(entry, keys[0]!)
        }
      }
    }
    return (place.index = index)
  }
}

import { loadPackage, unfaked } from '@snowglobe/core'
import type { CookieJar } from 'tough-cookie'

const LAST_DATE = 8.64e15

/** The cookies that handlers have set in one test. `now` is the env's time: tough-cookie is never left to read a clock. */
export class Cookies {
  #jar: CookieJar | undefined

  /** Takes a response's `Set-Cookie` headers, and drops those that a browser would. */
  store(url: URL, headers: readonly string[], now: number): void {
    if (headers.length === 0) return
    unfaked(() => {
      const tough = loadPackage<typeof import('tough-cookie')>('tough-cookie', import.meta.url)

      this.#jar ??= new tough.CookieJar()
      for (const header of headers) {
        const cookie = tough.Cookie.parse(header)
        if (!cookie) continue
        // tough-cookie would count Max-Age from the last use, and so keep a busy session for ever.
        if (typeof cookie.maxAge === 'number') {
          cookie.expires = new Date(cookie.maxAge > 0 ? Math.min(now + cookie.maxAge * 1000, LAST_DATE) : -LAST_DATE)
          cookie.maxAge = null
        }
        this.#jar.setCookieSync(cookie, url.href, { now: new Date(now), ignoreError: true })
      }
    })
  }

  /** The `Cookie` header of a request: what the client sent, and the stored cookies of other names. */
  header(url: URL, sent: string | undefined, now: number): string | undefined {
    const jar = this.#jar
    if (!jar) return sent
    const taken = new Set(sent?.split(';').map((pair) => pair.split('=', 1)[0]!.trim()))
    const stored = unfaked(() => jar.getCookiesSync(url.href, { expire: false, sort: true }))
      .filter((cookie) => !taken.has(cookie.key) && (cookie.expiryTime() ?? Infinity) > now)
      .map((cookie) => cookie.cookieString())
    return [sent, ...stored].filter(Boolean).join('; ') || undefined
  }
}

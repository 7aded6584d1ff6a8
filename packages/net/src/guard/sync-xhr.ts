import { captureSite, type Patcher, type Realm } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { pageUrl } from '../realms.ts'
import { urlTarget } from '../target.ts'

const NOTE = 'a DOM sends a synchronous XMLHttpRequest from outside this thread, so make it async to mock it'

/** jsdom and happy-dom hand a synchronous request to a child process or worker, where no socket is guarded. */
export function guardSyncXhr(patcher: Patcher, realm: Realm): void {
  const prototype = (realm as { XMLHttpRequest?: { prototype: object } }).XMLHttpRequest?.prototype
  if (!prototype) return
  const synchronous = new WeakMap<object, { method: string; url: URL }>()
  patcher.wrap(prototype, 'open', (original) => {
    return function (this: object, ...args: [method: string, url: string, async?: unknown]) {
      original.apply(this, args)
      const [method, url, isAsync] = args
      if (args.length < 3 || isAsync) synchronous.delete(this)
      else synchronous.set(this, { method: method.toUpperCase(), url: new URL(url, pageUrl()) })
    }
  })
  patcher.wrap(prototype, 'send', (original) => {
    return function (this: object, ...args: unknown[]) {
      const [network, request] = [currentNetwork(), synchronous.get(this)]
      if (!network || !request?.url.protocol.startsWith('http')) return original.apply(this, args)
      const { method, url } = request
      const target = urlTarget(url)
      if (network.allows(target)) return original.apply(this, args)
      const error = network.refuse({ method, url: url.href, target, site: captureSite(), mockable: false, note: NOTE })
      if (error) throw error
      return undefined
    }
  })
}

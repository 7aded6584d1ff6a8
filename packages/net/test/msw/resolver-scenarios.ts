import { inTurn, signal } from '../support/msw-steps.ts'

/** By name. One that starts with `msw 2` or `msw 3` is for that major alone. */
export const RESOLVERS = {
  async 'order, falling through and isUsed'({ http, use, api, text }) {
    const handlers = [
      http.get(`${api}/a`, () => {}),
      http.get(`${api}/a`, () => new Response('once'), { once: true }),
      http.get(`${api}/a`, () => new Response('always')),
      http.get(`${api}/b`, () => new Response('never')),
    ]
    use(...handlers)
    const used = () => handlers.map(({ isUsed }) => isUsed)
    const seen = [used(), await text('/a'), used(), await text('/a'), used()]
    handlers[1].restore()
    seen.push(used(), await text('/a'))
    use(http.get(`${api}/a`, () => new Response('override')))
    return [seen, await text('/a')]
  },
  async 'once, with requests at the same time'({ http, use, api, text }) {
    use(http.get(`${api}/a`, () => new Response('once'), { once: true }))
    return (await Promise.all([text('/a'), text('/a'), text('/a')])).sort()
  },
  generators({ http, use, api, text }) {
    function* twice() {
      yield new Response('1')
      yield
      return new Response('last')
    }
    async function* slowly() {
      yield new Response(await Promise.resolve('only'))
    }
    const handlers = [
      http.get(`${api}/0`, twice),
      http.get(`${api}/1`, twice, { once: true }),
      http.get(`${api}/2`, slowly),
    ]
    use(...handlers)
    return inTurn([0, 1, 2], (index) =>
      inTurn([1, 2, 3, 4], async () => [await text(`/${index}`), handlers[index].isUsed]),
    )
  },
  async 'delay, and an abort that the resolver sees'({ http, delay, use, api, text }) {
    const [arrived, aborted, controller] = [signal(), signal(), new AbortController()]
    use(
      http.get(`${api}/soon`, () => delay().then(() => new Response('soon'))),
      http.get(`${api}/never`, ({ request }) => {
        request.signal.addEventListener('abort', () => aborted.resolve('seen'))
        arrived.resolve()
        return delay('infinite')
      }),
    )
    const pending = text('/never', { signal: controller.signal }).catch(({ name }) => name)
    await arrived
    controller.abort()
    return [await pending, await aborted, await text('/soon')]
  },
  async finalize({ http, use, api, text }) {
    const [order, streamed] = [[], signal()]
    use(
      http.get(`${api}/a`, ({ finalize }) => {
        for (const step of [1, 2]) finalize(() => order.push(step))
        return new Response(null)
      }),
      http.get(`${api}/stream`, ({ finalize }) => {
        finalize(() => streamed.resolve('after the stream'))
        return new Response(new Blob(['a']).stream())
      }),
    )
    return [await text('/a'), await text('/stream'), await streamed, order]
  },
  async 'each request has its own id'({ http, use, api, text }) {
    const ids = []
    use(...[1, 2].map(() => http.get(`${api}/a`, ({ requestId }) => void ids.push(requestId))))
    await inTurn(['/a', '/a'], text)
    return ids.map((id) => [typeof id, ids.indexOf(id)])
  },
  'cookies that the client sends'({ http, use, api, text }) {
    use(http.get(`${api}/a`, ({ cookies }) => Response.json(cookies)))
    return text('/a', { headers: { cookie: 'a=1; b=x%20y; c="q"' } })
  },
  async 'cookies that a response sets reach the client'({ http, HttpResponse, use, api }) {
    const headers = [
      ['set-cookie', 'a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT'],
      ['set-cookie', 'b=2'],
    ]
    use(http.get(`${api}/a`, () => new HttpResponse(null, { headers })))
    return (await fetch(`${api}/a`)).headers.getSetCookie()
  },
  'msw 2: the cookie jar'({ http, HttpResponse, use, host }) {
    use(
      http.get(
        '*/set',
        ({ request }) => new HttpResponse(null, { headers: { 'set-cookie': request.headers.get('x-set') } }),
      ),
      // msw 2 also lists attributes, such as Path, as if they were cookies.
      http.get('*/me', ({ cookies }) =>
        Response.json(
          Object.entries(cookies)
            .filter(([name]) => /^[a-z]/.test(name))
            .sort(),
        ),
      ),
    )
    const cookies = [
      'plain=1',
      'admin=1; Path=/admin',
      'safe=1; Secure',
      `wide=1; Domain=${host}`,
      'hidden=1; HttpOnly',
      'plain=2',
      'plain=; Max-Age=0',
      'wide=; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Domain=' + host,
    ]
    const places = [
      `https://${host}`,
      `https://${host}/admin`,
      `https://${host}/administer`,
      `http://${host}`,
      `https://sub.${host}`,
    ]
    return inTurn(cookies, async (cookie) => {
      await fetch(`https://${host}/set`, { headers: { 'x-set': cookie } })
      return inTurn(places, async (place) => (await fetch(`${place}/me`)).json())
    })
  },
  async 'handler classes'({ HttpHandler, RequestHandler, use, api, text }) {
    class Counting extends HttpHandler {
      #hidden = 0
      shown = 0
      run(args) {
        this.shown = ++this.#hidden
        return super.run(args)
      }
    }
    class BySearch extends RequestHandler {
      #name = 'q'
      predicate = ({ request }) => new URL(request.url).searchParams.has(this.#name)
      extendResolverArgs = () => ({ name: this.#name })
      log() {}
    }
    const counting = new Counting(/GET|PUT/, `${api}/a`, () => new Response('a'))
    use(counting, new BySearch({ info: { header: 'search' }, resolver: ({ name }) => new Response(name) }))
    return [await text('/a'), await text('/b?q'), counting.shown, counting.isUsed]
  },
  'getResponse in a resolver'({ http, getResponse, use, api, text }) {
    const inner = [http.get(`${api}/a`, () => new Response('inner'), { once: true })]
    use(http.get(`${api}/a`, ({ request }) => getResponse(inner, request)))
    return inTurn(['/a', '/a'], text)
  },
}

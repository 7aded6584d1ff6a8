import { once } from 'node:events'
import https from 'node:https'
import { text as readText } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import axios from 'axios'

// A real connection adds these, and msw has none.
const OF_THE_WIRE = /^(connection|keep-alive|transfer-encoding|content-length)$/

async function summary(response) {
  const { status, statusText, redirected, url } = response
  const headers = [...response.headers].filter(([name]) => !OF_THE_WIRE.test(name))
  return { status, statusText, redirected, url, headers, body: [...new Uint8Array(await response.arrayBuffer())] }
}

/** Maps one at a time. */
export async function inTurn(items, step) {
  const results = []
  for (const item of items) results.push(await step(item))
  return results
}

/** A promise, with its `resolve` on it. */
export function signal() {
  let resolve
  return Object.assign(new Promise((settle) => (resolve = settle)), { resolve })
}

/** By name. One that starts with `msw 2` or `msw 3` is for that major alone. */
export const HTTP = {
  methods({ http, use, api, text }) {
    const methods = ['get', 'post', 'put', 'patch', 'delete', 'options', 'head']
    use(...methods.map((name) => http[name](`${api}/a`, () => new Response(null, { headers: { by: name } }))))
    use(http.all(`${api}/all`, ({ request }) => new Response(request.method)))
    return inTurn([...methods, 'purge'], async (name) => {
      const method = name.toUpperCase()
      return [
        (await fetch(`${api}/a`, { method })).headers.get('by'),
        method !== 'HEAD' && (await text('/all', { method })),
      ]
    })
  },
  'paths and their parameters'({ http, use, api, text }) {
    const patterns = [
      `${api}/users/:id/posts/:post`,
      `${api}/files/*`,
      `${api}/many/:parts+`,
      '*/anywhere',
      /\/pattern\/(\d+)$/,
    ]
    use(...patterns.map((path) => http.get(path, ({ params, request }) => Response.json([params, request.url]))))
    const paths = [
      '/users/a%20b/posts/%C3%A9?x=1&x=2',
      '/files/a/b.txt',
      '/many/a/b',
      '/x/anywhere/',
      '/pattern/12',
      '/users/1',
    ]
    return inTurn(paths, text)
  },
  'custom predicates'({ http, use, text }) {
    use(
      http.post(
        async ({ request }) => (await request.clone().text()) === 'yes',
        async ({ request }) => new Response(await request.text()),
      ),
      http.post(
        ({ cookies }) => ({ matches: 'id' in cookies, params: cookies }),
        ({ params }) => Response.json(params),
      ),
    )
    const inits = [{ body: 'yes' }, { body: 'no' }, { headers: { cookie: 'id=7' } }]
    return inTurn(inits, (init) => text('/a', { method: 'POST', ...init }))
  },
  async 'request bodies and headers'({ http, use, api, text }) {
    const readers = {
      json: (request) => request.json(),
      bytes: async (request) => [...new Uint8Array(await request.arrayBuffer())],
      blob: async (request) => (await request.blob()).type,
      form: async (request) =>
        inTurn(await request.formData(), async ([name, value]) => [name, value.name, await (value.text?.() ?? value)]),
      stream: (request) => readText(request.body),
      head: (request) => [request.body, request.headers.get('x-list'), request.headers.get('authorization')],
    }
    use(http.all(`${api}/:as`, async ({ request, params }) => Response.json(await readers[params.as](request))))
    const form = new FormData()
    form.append('a', 'é')
    form.append('file', new File(['content'], 'a.txt'))
    const bodies = [
      ['json', '{"a":"é"}'],
      ['bytes', new Uint8Array([0, 255])],
      ['blob', new Blob(['a'], { type: 'a/b' })],
      ['form', form],
      ['form', new URLSearchParams('a=1&a=2')],
      ['stream', new Blob(['ab']).stream()],
    ]
    const headers = [
      ['x-list', '1'],
      ['x-list', '2'],
      ['authorization', 'Bearer a'],
    ]
    return [
      await inTurn(bodies, ([as, body]) => text(`/${as}`, { method: 'POST', body, duplex: 'half' })),
      await text('/head', { headers }),
    ]
  },
  'every kind of response'({ http, HttpResponse, use, api }) {
    const responses = [
      () => HttpResponse.text('é'),
      () => HttpResponse.json({ a: 1 }, { status: 201, headers: { 'x-a': 'b' } }),
      () => HttpResponse.xml('<a/>'),
      () => HttpResponse.html('<p>', { status: 418, statusText: 'Short and stout' }),
      () => HttpResponse.arrayBuffer(new Uint8Array([0, 255]).buffer),
      () => new HttpResponse(null, { status: 204 }),
      () => new HttpResponse(null, { status: 304 }),
      () => new HttpResponse(new Blob(['a'], { type: 'a/b' }), { status: 500 }),
      () => new HttpResponse(gzipSync('packed'), { headers: { 'content-encoding': 'gzip' } }),
      () => new HttpResponse(new Blob(['a', 'b']).stream()),
      () => {
        throw HttpResponse.text('thrown', { status: 401 })
      },
    ]
    use(...responses.map((respond, index) => http.get(`${api}/${index}`, respond)))
    return inTurn(responses.keys(), (index) => fetch(`${api}/${index}`).then(summary))
  },
  async 'a form as the response'({ http, HttpResponse, use, api }) {
    const form = new FormData()
    form.append('a', '1')
    use(http.get(`${api}/a`, () => HttpResponse.formData(form)))
    return [...(await (await fetch(`${api}/a`)).formData())]
  },
  async redirects({ http, HttpResponse, use, api }) {
    use(
      http.all(`${api}/to/:status`, ({ params }) => HttpResponse.redirect(`${api}/end`, Number(params.status))),
      http.all(`${api}/end`, ({ request }) => HttpResponse.text(request.method)),
    )
    // msw 2 turns a POST into a GET after a 307 too, where fetch keeps it.
    const cases = [
      [301, 'POST'],
      [302, 'POST'],
      [303, 'PUT'],
      [307, 'GET'],
      [308, 'GET'],
    ]
    const followed = await inTurn(cases, ([status, method]) => fetch(`${api}/to/${status}`, { method }).then(summary))
    return [followed, (await fetch(`${api}/to/302`, { redirect: 'manual' })).headers.get('location')]
  },
  'a network error'({ http, HttpResponse, use, api, text }) {
    use(http.get(`${api}/a`, () => HttpResponse.error()))
    return text('/a').catch(({ name }) => name)
  },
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
  async 'node:https and axios'({ http, HttpResponse, use, api }) {
    use(
      http.all(`${api}/a`, async ({ request }) =>
        HttpResponse.json([request.method, await request.text()], { status: 202 }),
      ),
    )
    const [response] = await once(https.request(`${api}/a`, { method: 'PUT' }).end('body'), 'response')
    return [response.statusMessage, await readText(response), (await axios.post(`${api}/a`, { a: 1 })).data]
  },
  async 'passthrough and bypass'({ http, passthrough, bypass, use, real }) {
    use(
      http.post(`http://${real}/through`, () => passthrough()),
      http.post(`http://${real}/changed`, ({ request }) => {
        request.headers.set('x-added', 'yes')
        request.headers.delete('x-sent')
        return passthrough()
      }),
      http.post(`http://${real}/patched`, async ({ request }) =>
        Response.json({ real: await (await fetch(bypass(request))).json() }),
      ),
      http.post(`http://${real}/unanswered`, () => {}),
    )
    const init = { method: 'POST', body: 'b', headers: { 'x-sent': '1', accept: 'a/b' } }
    return inTurn(['through', 'changed', 'patched', 'unanswered'], async (path) =>
      (await fetch(`http://${real}/${path}`, init)).json(),
    )
  },
}

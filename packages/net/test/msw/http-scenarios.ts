import { once } from 'node:events'
import https from 'node:https'
import { text as readText } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import axios from 'axios'
import { inTurn } from '../support/msw-steps.ts'

// A real connection adds these, and msw has none.
const OF_THE_WIRE = /^(connection|keep-alive|transfer-encoding|content-length)$/

async function summary(response) {
  const { status, statusText, redirected, url } = response
  const headers = [...response.headers].filter(([name]) => !OF_THE_WIRE.test(name))
  return { status, statusText, redirected, url, headers, body: [...new Uint8Array(await response.arrayBuffer())] }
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

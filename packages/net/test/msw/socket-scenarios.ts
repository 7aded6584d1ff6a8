import { on, once } from 'node:events'
import { EventSource } from 'eventsource'
import { vi } from 'vitest'
import { WebSocket as NodeSocket } from 'ws'
import { inTurn, signal } from '../support/msw-steps.ts'

const shown = async (data) =>
  typeof data === 'string' ? data : [...new Uint8Array(await new Blob([data]).arrayBuffer())]

/** Opens a global `WebSocket`, whose messages wait to be taken. */
export async function connect(url, protocols) {
  const socket = new WebSocket(url, protocols)
  const messages = on(socket, 'message')
  const closed = once(socket, 'close').then(([{ code, reason }]) => [code, reason])
  await once(socket, 'open')
  const next = async () => shown((await messages.next()).value[0].data)
  const take = (count) => inTurn(Array.from({ length: count }), next)
  return { socket, closed, next, take, close: (code = 1000, reason = '') => (socket.close(code, reason), closed) }
}

function withEventSource(create) {
  vi.stubGlobal('EventSource', EventSource)
  try {
    return create()
  } finally {
    vi.unstubAllGlobals()
  }
}

/** By name. One that starts with `msw 2` or `msw 3` is for that major alone. */
export const SOCKETS = {
  async 'a WebSocket connection and its events'({ ws, use, host }) {
    const [seen, left] = [[], signal()]
    use(
      ws.link(`wss://${host}/:room`).addEventListener('connection', ({ client, params, info }) => {
        seen.push(params, info, client.url, typeof client.id)
        client.addEventListener('message', async (event) => {
          seen.push([
            event instanceof MessageEvent,
            event.type,
            event.origin,
            event.cancelable,
            event.target === client.socket,
          ])
          client.send(JSON.stringify(await shown(event.data)))
        })
        client.addEventListener('close', ({ code, reason, wasClean }) => left.resolve([code, reason, wasClean]))
        for (const data of ['text', new Uint8Array([1, 2]), new Uint8Array([3]).buffer, new Blob(['a'])])
          client.send(data)
      }),
    )
    const client = await connect(`wss://${host}/lobby?a=1`, ['chat', 'other'])
    const greetings = await client.take(4)
    const echoes = await inTurn(
      ['é', new Uint8Array([9]), new Blob(['b'])],
      (data) => (client.socket.send(data), client.next()),
    )
    return [client.socket.protocol, greetings, echoes, await client.close(1000, 'bye'), await left, seen]
  },
  'a handler that closes the connection'({ ws, use, host }) {
    use(
      ws.link(`wss://${host}`).addEventListener('connection', ({ client }) => {
        client.addEventListener('message', ({ data }) => client.close(...JSON.parse(data)))
      }),
    )
    return inTurn([[], [1003, 'bad data'], [4000]], async (args) => {
      const client = await connect(`wss://${host}`)
      client.socket.send(JSON.stringify(args))
      return client.closed
    })
  },
  async broadcasts({ ws, use, host }) {
    const link = ws.link(`wss://${host}`)
    use(
      link.addEventListener('connection', ({ client }) => {
        client.addEventListener('message', ({ data }) => {
          link.broadcastExcept(client, data)
          link.broadcast(`${link.clients.size} here`)
        })
      }),
    )
    const [first, second] = await inTurn([1, 2], () => connect(`wss://${host}`))
    first.socket.send('hello')
    return [await first.take(1), await second.take(2), await first.close(), await second.close()]
  },
  async 'listeners: their options, and stopped events'({ ws, use, host }) {
    const link = ws.link(`wss://${host}`)
    const listening = (name) =>
      link.addEventListener('connection', ({ client }) => {
        const controller = new AbortController()
        const removed = () => client.send('removed')
        client.addEventListener('message', (event) => {
          client.send(`${name} ${event.data}`)
          client.removeEventListener('message', removed)
          if (event.data.startsWith('stop')) event[event.data]()
        })
        client.addEventListener('message', removed)
        client.addEventListener('message', () => client.send(`${name} once`), { once: true })
        client.addEventListener('message', () => (client.send(`${name} signal`), controller.abort()), {
          signal: controller.signal,
        })
        client.addEventListener('message', ({ data }) => client.send(`${name} ends ${data}`))
      })
    use(listening('a'), listening('b'))
    const client = await connect(`wss://${host}`)
    for (const data of ['1', 'stopPropagation', 'stopImmediatePropagation', '2']) client.socket.send(data)
    const seen = []
    while (seen.at(-1) !== 'b ends 2') seen.push(await client.next())
    return [seen, await client.close()]
  },
  async 'the real server behind a handler'({ ws, use, real }) {
    const seen = []
    use(
      ws.link(`ws://${real}`).addEventListener('connection', ({ client, server }) => {
        server.connect()
        server.addEventListener('open', () => seen.push('open'))
        server.addEventListener('close', ({ code, reason }) => seen.push([code, reason]))
        client.addEventListener('message', (event) => {
          if (event.data !== 'mine') return
          event.preventDefault()
          server.send('changed')
        })
        server.addEventListener('message', (event) => {
          if (event.data !== 'real hidden') return
          event.preventDefault()
          client.send('replaced')
        })
      }),
    )
    const client = await connect(`ws://${real}`)
    const answers = await inTurn(['plain', 'mine', 'hidden'], (data) => (client.socket.send(data), client.next()))
    client.socket.send('leave')
    return [answers, await client.closed, seen]
  },
  async 'server.close() leaves the client connected'({ ws, use, real }) {
    use(
      ws.link(`ws://${real}`).addEventListener('connection', ({ client, server }) => {
        server.connect()
        server.addEventListener('open', () => server.close())
        server.addEventListener('close', ({ code }) => client.send(`closed with ${code}`))
        client.addEventListener('message', () => client.send('still here'))
      }),
    )
    const client = await connect(`ws://${real}`)
    const first = await client.next()
    client.socket.send('hello')
    return [first, await client.next(), await client.close()]
  },
  async 'msw 3: the open event, and extensions'({ ws, use, host }) {
    const extension = {
      *encode(message) {
        yield 'head'
        return JSON.stringify(message)
      },
      decode: (data) => (data === 'ping' ? undefined : JSON.parse(data)),
      connect: ({ info }) => `hello ${info.protocols}`,
      receive: (data) => (data === 'ping' ? 'pong' : undefined),
      extend: ({ client }) => ({ room: client.url.pathname }),
      apply({ client, server }) {
        client.extension = server.extension = this
      },
    }
    const link = ws.link(`wss://${host}/a`, { extensions: [extension] })
    const opened = signal()
    use(
      link.addEventListener('connection', ({ client, room }) => {
        client.addEventListener('open', ({ type }) => opened.resolve(type))
        client.addEventListener('message', ({ data }) => link.broadcast({ room, got: data }))
      }),
    )
    const client = await connect(`wss://${host}/a`, ['json'])
    for (const data of ['ping', '{"a":1}']) client.socket.send(data)
    return [await opened, await client.take(4), await client.close()]
  },
  async 'msw 3: an HTTP handler turns a handshake down'({ http, use, api, host }) {
    use(http.get(`${api}/a`, () => new Response('who?', { status: 401, headers: { 'www-authenticate': 'Basic' } })))
    const [request, { statusCode, headers }] = await once(new NodeSocket(`wss://${host}/a`), 'unexpected-response')
    request.destroy()
    return [statusCode, headers['www-authenticate']]
  },
  async 'server-sent events'({ sse, use, api }) {
    const handler = withEventSource(() =>
      sse(`${api}/:topic`, ({ client, params }) => {
        client.send({ retry: 500 })
        client.send({ id: '1', event: 'greeting', data: params })
        client.send({ data: 'two\nlines' })
        queueMicrotask(() => client.close())
      }),
    )
    use(handler)
    const response = await fetch(`${api}/news`, { headers: { accept: 'text/event-stream' } })
    return [response.headers.get('content-type'), await response.text(), (await fetch(`${api}/news`)).status]
  },
  async 'server-sent events from the real server'({ sse, use, real }) {
    let upstream
    use(withEventSource(() => sse(`http://${real}/events`, ({ server }) => void (upstream = server.connect()))))
    const source = new EventSource(`http://${real}/events`)
    const [{ data }] = await once(source, 'message')
    upstream.close()
    source.close()
    return data
  },
}

import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { real } from '@snowglobe/core'
import { answerPreflight, corsHeaders } from '../libraries/doms.ts'
import type { Network } from '../network.ts'
import { mayBeMocked } from '../reach.ts'
import { describeGraphqlMiss } from '../unmocked.ts'
import type { Exchange } from './exchange.ts'
import { runHandlers } from './mock.ts'
import { passThrough } from './pass-through.ts'

/** A response, in the terms of the wire. */
export interface Reply {
  status: number
  statusText: string
  headers: [name: string, value: string][]
  body: Buffer | ReadableStream<Uint8Array> | null
}

function isFailedAssertion(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AssertionError' || 'matcherResult' in Object(error)
}

async function pump(exchange: Exchange, body: ReadableStream<Uint8Array>, outgoing: ServerResponse): Promise<void> {
  const reader = body.getReader()
  const cancel = (): void => void reader.cancel().catch(() => {})
  if (exchange.signal.aborted || exchange.method === 'HEAD') cancel()
  exchange.signal.addEventListener('abort', cancel, { once: true })
  // The head goes out with the first chunk if that is ready, and by itself if not.
  const flush = setImmediate(() => outgoing.flushHeaders())
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      clearImmediate(flush)
      if (!outgoing.write(next.value)) await once(outgoing, 'drain', { signal: exchange.signal })
    }
    outgoing.end()
  } catch (error) {
    if (isFailedAssertion(error)) return exchange.crash(error)
    // A stream that errors is how a handler breaks a response half way. What it had sent still arrives.
    outgoing.flushHeaders()
    // An end in the same turn as the head would leave fetch waiting for ever.
    setImmediate(() => setImmediate(() => exchange.socket.end()))
  } finally {
    clearImmediate(flush)
  }
}

/** Sends a mocked response. */
async function reply(
  exchange: Exchange,
  outgoing: ServerResponse,
  { status, statusText, headers, body }: Reply,
): Promise<void> {
  if (exchange.upload.state === 'open') await new Promise<void>((resolve) => exchange.afterUpload(resolve))
  if (!exchange.signal.aborted) {
    const cors = headers.some(([name]) => name.toLowerCase() === 'access-control-allow-origin')
      ? []
      : corsHeaders(exchange.incoming)
    if (cors.length > 0) cors.push(['access-control-expose-headers', headers.map(([name]) => name).join(', ')])
    exchange.noteStatus(status)
    outgoing.writeHead(status, statusText || undefined, [...headers, ...cors].flat())
  }
  if (body === null || Buffer.isBuffer(body)) outgoing.end(body)
  else await pump(exchange, body, outgoing)
}

// The report names a GraphQL operation, which is in a body that comes just behind the head.
async function awaitShortBody(exchange: Exchange, network: Network): Promise<void> {
  if (exchange.upload.state !== 'open' || !exchange.incoming.headers['content-type']?.includes('json')) return
  network.starting.add(exchange)
  await new Promise((resolve) => real.setImmediate(resolve))
  network.starting.delete(exchange)
}

/** Sees to a body that is still open when its answer has ended. */
function followUpload(exchange: Exchange): void {
  const { network, upload } = exchange
  const close = network && upload.followSource()
  if (close) network.connections.add({ close })
  // The log reads on only when it is asked, since a source may have no end.
  if (network?.recorder) void upload.completed()
  void upload.ended().then(() => exchange.finish())
}

/** Answers a request from a fault, a handler, a recording or the real server, or refuses it. None waits for its body. */
export async function respond(exchange: Exchange, outgoing: ServerResponse, expectsContinue = false): Promise<void> {
  const { network, incoming, upload } = exchange
  // Node's Date header comes from a cache of the real time.
  outgoing.sendDate = false
  outgoing.once('finish', () => {
    if (!network?.recorder) upload.keepOnlyForLog()
    if (upload.state === 'open') followUpload(exchange)
    else exchange.finish()
  })
  if (!exchange.isAllowed && answerPreflight(incoming, outgoing)) return
  // Where only the real server can answer, it is for that to say whether it wants the body.
  const relaysContinue = expectsContinue && exchange.isAllowed && !(network && mayBeMocked(network, exchange.url))
  if (expectsContinue && !relaysContinue) outgoing.writeContinue()
  const toRealServer = (): void => {
    passThrough(exchange, outgoing, relaysContinue ? () => outgoing.writeContinue() : undefined)
    if (!network?.recorder) upload.keepOnlyForLog()
  }
  if (!(await exchange.admit())) return
  if (!network) return toRealServer()

  await exchange.waitOutLatency()
  const mocked = await runHandlers(network, exchange)
  if (typeof mocked === 'object') {
    if (mocked.type === 'error') return exchange.failWith('ECONNRESET')
    const { status, statusText, headers, body } = mocked
    return reply(exchange, outgoing, { status, statusText, headers: [...headers], body })
  }
  const recorded = mocked ? undefined : await network.replayer?.take(exchange)
  if (typeof recorded === 'string') return exchange.failWith(recorded)
  if (recorded) return reply(exchange, outgoing, recorded)
  if (exchange.signal.aborted) return
  // A replay must not quietly fall back on the server that it was recorded from.
  if (exchange.isAllowed && (mocked || !network.replayer?.covers(exchange.url))) return toRealServer()
  if (mocked) return exchange.refuse('a handler passed it through, but its host is not allowed')
  await awaitShortBody(exchange, network)
  exchange.refuse(network.replayer?.describeMiss(exchange) ?? describeGraphqlMiss(exchange.body, network.handlers))
}

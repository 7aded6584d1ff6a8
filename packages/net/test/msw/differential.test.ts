// Each scenario runs under msw's own setupServer and under an env, and must see the same.
import { setupServer as setupServer3 } from 'msw/node'
import { setupServer as setupServer2 } from 'msw2/node'
import { withTestEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { MAJORS } from '../support/msw.ts'
import { useOrigins } from '../support/msw-origins.ts'
import { GRAPHQL } from './graphql-scenarios.ts'
import { HTTP } from './http-scenarios.ts'
import { RESOLVERS } from './resolver-scenarios.ts'
import { SOCKETS } from './socket-scenarios.ts'

const startOrigin = useOrigins()
let runs = 0

/** Cookies and connections outlive a run under msw, so each has its own made-up host and its own `real` server. */
async function observe(scenario, msw, use, real) {
  const host = `run-${++runs}.test`
  const api = `https://${host}`
  const text = (path, init) => fetch(api + path, init).then((response) => response.text())
  use(msw.http.all(`*://${host}/*`, () => new Response('no handler', { status: 599 })))
  const seen = await scenario({ ...msw, use, host, api, text, real })
  return JSON.parse(JSON.stringify(seen).replaceAll(host, 'HOST'))
}

describe.each(MAJORS)('%s', (major, msw) => {
  const scenarios = Object.entries({ ...HTTP, ...RESOLVERS, ...GRAPHQL, ...SOCKETS }).filter(
    ([name]) => !name.startsWith('msw ') || name.startsWith(major),
  )
  test.each(scenarios)('%s', async (_, scenario) => {
    const [first, second] = [await startOrigin(), await startOrigin()]
    const server = (major === 'msw 2' ? setupServer2 : setupServer3)()
    server.listen({ onUnhandledRequest: 'error', onUnhandledFrame: 'error' })
    const theirs = await observe(scenario, msw, server.use, first).finally(() => server.close())
    const ours = await withTestEnv({ net: { allow: [second] } }, (env) => observe(scenario, msw, env.net.use, second))
    expect(ours).toEqual(theirs)
  })
})

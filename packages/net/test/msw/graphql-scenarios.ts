import { parse } from 'graphql'
import { inTurn, signal } from '../support/msw-steps.ts'
import { connect } from './socket-scenarios.ts'

const post = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })

/** A client of the graphql-transport-ws protocol. */
async function subscriber(url) {
  const client = await connect(url, 'graphql-transport-ws')
  const send = (message) => client.socket.send(JSON.stringify(message))
  send({ type: 'connection_init' })
  await client.next()
  return {
    ...client,
    send,
    subscribe: (id, query, variables) => send({ id, type: 'subscribe', payload: { query, variables } }),
  }
}

/** By name. One that starts with `msw 2` or `msw 3` is for that major alone. */
export const GRAPHQL = {
  async 'GraphQL queries and mutations'({ graphql, use, api, text }) {
    const link = graphql.link(`${api}/graphql`)
    const echo =
      (by) =>
      ({ query, variables, operationName, cookies }) =>
        Response.json({ data: { by, query, variables, operationName, cookies } })
    use(
      link.query('User', echo('once'), { once: true }),
      link.query(parse('query User { id }'), echo('document')),
      link.query(/^List/, echo('pattern')),
      link.mutation('Save', () => Response.json({ errors: [{ message: 'no' }] })),
      link.query(({ variables }) => variables.chosen === true, echo('predicate')),
      link.operation(echo('any')),
    )
    const queries = [
      'query User { id }',
      'query User { id }',
      'query ListAll { id }',
      'mutation Save { id }',
      'mutation Other { id }',
    ]
    return [
      await inTurn(queries, (query) => text('/graphql', post({ query, variables: { id: 1 } }))),
      await text('/graphql', post({ query: 'query Some { id }', variables: { chosen: true } })),
      await text(`/graphql?${new URLSearchParams({ query: queries[0], variables: '{"id":2}' })}`),
      await text('/elsewhere', post({ query: queries[0] })),
    ]
  },
  'a GraphQL upload'({ graphql, use, api, text }) {
    use(
      graphql
        .link(`${api}/graphql`)
        .mutation('Put', async ({ variables }) => Response.json({ data: await variables.file.text() })),
    )
    const body = new FormData()
    body.set(
      'operations',
      JSON.stringify({ query: 'mutation Put($file: Upload) { put(file: $file) }', variables: { file: null } }),
    )
    body.set('map', '{"0":["variables.file"]}')
    body.set('0', new File(['content'], 'a.txt'))
    return text('/graphql', { method: 'POST', body })
  },
  'msw 2: GraphQL with no link'({ graphql, use, text }) {
    use(graphql.query('User', () => Response.json({ data: 1 })))
    return text('/any', post({ query: 'query User { id }' }))
  },
  async 'msw 3: subscriptions'({ graphql, use, api, host }) {
    const [link, ended] = [graphql.link(`${api}/:tenant`), signal()]
    const handlers = [
      link.subscription('A', ({ subscription }) => subscription.error([{ message: 'once' }]), { once: true }),
      link.subscription('A', async ({ subscription, params, operationName }) => {
        subscription.publish({ data: [params, operationName, subscription.variables] })
        await subscription.from([1, 2])
        subscription.complete()
      }),
      link.subscription(/^B/, ({ subscription, finalize }) => {
        finalize(() => ended.resolve('ended'))
        subscription.publish({ data: subscription.id })
      }),
    ]
    use(...handlers)
    const client = await subscriber(`wss://${host}/shop`)
    const seen = await inTurn(
      [
        ['1', 'A', 1],
        ['2', 'A', 4],
        ['3', 'Be', 1],
      ],
      async ([id, name, count]) => {
        client.subscribe(id, `subscription ${name} { id }`, { id })
        return [await client.take(count), handlers.map(({ isUsed }) => isUsed)]
      },
    )
    client.send({ type: 'ping' })
    client.send({ id: '3', type: 'complete' })
    return [seen, client.socket.protocol, await client.next(), await ended, await client.close()]
  },
  async 'msw 3: operation() hears of subscriptions'({ graphql, use, api, host }) {
    const heard = signal()
    use(
      graphql
        .link(`${api}/graphql`)
        .operation(({ operationName, variables }) => heard.resolve([operationName, variables])),
    )
    const client = await subscriber(`wss://${host}/graphql`)
    client.subscribe('1', 'subscription A { id }', { id: 1 })
    return [await heard, await client.close()]
  },
  async 'msw 3: a subscription that passes through'({ graphql, use, real }) {
    use(
      graphql.link(`http://${real}/graphql`).subscription('A', ({ subscription }) => {
        subscription.passthrough().addEventListener('next', (event) => {
          event.preventDefault()
          subscription.publish({ data: ['patched', event.data.payload] })
        })
      }),
    )
    const client = await subscriber(`ws://${real}/graphql`)
    client.subscribe('1', 'subscription A { id }')
    return [await client.next(), await client.close()]
  },
}

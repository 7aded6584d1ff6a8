// One measurement of the network. Usage: node --expose-gc net.mjs <work> <stack> <size>
import { http, HttpResponse } from 'msw'
import { measure } from '../harness/case.mjs'

const handler = http.get('https://api.test/items/:id', ({ params }) => HttpResponse.json({ id: Number(params.id) }))

await measure({
  stacks: {
    async snowglobe() {
      const { createTestEnv } = await import('snowglobe')
      return () => createTestEnv({ net: { handlers: [handler] } })
    },
    async byHand() {
      const { setupServer } = await import('msw/node')
      return () => setupServer(handler).listen({ onUnhandledFrame: 'error' })
    },
  },
  works: {
    async fetches(count) {
      for (let index = 0; index < count; index++) {
        const { id } = await (await fetch(`https://api.test/items/${index}`)).json()
        if (id !== index) throw new Error(`Request ${index} got the answer to ${id}`)
      }
    },
  },
})

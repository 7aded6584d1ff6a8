// One measurement of the network. Usage: node --expose-gc net.mjs <work> <stack> <size>
import { http, HttpResponse } from 'msw'
import { measure } from '../harness/case.mjs'

const handler = http.get('https://api.test/items/:id', ({ params }) => HttpResponse.json({ id: Number(params.id) }))

const upload = http.put('https://api.test/upload', async ({ request }) => {
  let size = 0
  for await (const chunk of request.body) size += chunk.length
  return HttpResponse.json(size)
})

await measure({
  stacks: {
    async snowglobe() {
      const { createTestEnv } = await import('snowglobe')
      return () => createTestEnv({ net: { handlers: [handler, upload] } })
    },
    async byHand() {
      const { setupServer } = await import('msw/node')
      return () => setupServer(handler, upload).listen({ onUnhandledFrame: 'error' })
    },
  },
  works: {
    async fetches(count) {
      for (let index = 0; index < count; index++) {
        const { id } = await (await fetch(`https://api.test/items/${index}`)).json()
        if (id !== index) throw new Error(`Request ${index} got the answer to ${id}`)
      }
    },
    async uploadedKilobytes(count, noteMemory) {
      async function* chunks() {
        for (let sent = 0; sent < count; sent += 50) yield Buffer.alloc(50_000, sent)
        noteMemory()
      }
      const response = await fetch('https://api.test/upload', { method: 'PUT', body: chunks(), duplex: 'half' })
      const size = await response.json()
      if (size !== count * 1000) throw new Error(`The handler got ${size} bytes of ${count} kB`)
    },
  },
})

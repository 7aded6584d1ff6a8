import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished } from 'vitest'

/** A loopback server for a child process to be refused. The test fails if anything connects. Gives its variables. */
export async function forbiddenServer() {
  let connections = 0
  const server = createServer((socket) => {
    connections++
    socket.destroy()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    expect(connections, 'connections that passed the guard').toBe(0)
  })
  return { FORBIDDEN: `127.0.0.1:${server.address().port}` }
}

import { scrypt } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { promisify } from 'node:util'

/** A server that takes one order on each connection, and confirms it. */
export async function openWarehouse() {
  const orders: string[] = []
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    let order = ''
    socket.on('data', (data) => (order += data)).on('error', () => {})
    socket.on('end', () => {
      server.emit('order', orders.push(order))
      socket.write('confirmed ')
      socket.end(order)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  const clients: Socket[] = []
  return {
    orders,
    server,
    send(order: string) {
      const client = connect(port, '127.0.0.1').end(order)
      clients.push(client)
      return client
    },
    close() {
      // A connection that the server has yet to accept would be reset, with nobody to hear of it.
      for (const client of clients) client.destroy()
      server.close()
    },
  }
}

export const hashPin = (pin: string) => promisify<string, string, number, object>(scrypt)(pin, 'salt', 8, { N: 16 })

import { scrypt } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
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
  return { orders, server, send: (order: string) => connect(port, '127.0.0.1').end(order) }
}

export const hashPin = (pin: string) => promisify<string, string, number, object>(scrypt)(pin, 'salt', 8, { N: 16 })

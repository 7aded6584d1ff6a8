import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { ws } from 'msw/ws'
import { createTestEnv, currentEnv } from 'snowglobe'
import { Server } from 'socket.io'
import { expect, test } from 'vitest'
import { joinChat } from '../src/chat.ts'

/** A mock that speaks just enough of the protocol: 0 opens, 40 connects, and 42 is an event. It acknowledges nothing. */
const chatServer = ws.link('wss://chat.test').addEventListener('connection', ({ client }) => {
  client.send('0{"sid":"1","upgrades":[],"pingInterval":25000,"pingTimeout":5000}')
  client.addEventListener('message', ({ data }) => {
    if (data === '40') client.send('40{"sid":"1"}')
    const [, room] = /^42\["join","(.*)"\]$/.exec(String(data)) ?? []
    if (room) client.send(`42${JSON.stringify(['message', `welcome to ${room}`])}`)
  })
})

test('joins again when the server stops sending its pings', async () => {
  const env = createTestEnv({ net: { handlers: [chatServer] } })
  const chat = joinChat('https://chat.test', 'lobby')

  await env.waitFor(() => chat.transcript.length === 3, { timeout: '1m' })

  expect(chat.transcript).toEqual(['welcome to lobby', '(connection lost)', 'welcome to lobby'])
  chat.leave()
})

test('a message that is never acknowledged times out', async () => {
  const env = createTestEnv({ now: 0, net: { handlers: [chatServer] } })
  const chat = joinChat('https://chat.test', 'lobby')

  await expect(chat.say('anyone?')).rejects.toThrow('timed out')

  expect(env.clock.now()).toBe(5000)
  chat.leave()
})

test("stays connected for an hour to a real server in the test's process", async () => {
  const env = currentEnv()
  const http = createServer()
  const server = new Server(http)
  server.on('connection', (socket) => {
    socket.on('say', (text, acknowledge) => acknowledge(server.emit('message', text)))
  })
  await once(http.listen(0, '127.0.0.1'), 'listening')
  const chat = joinChat(`http://127.0.0.1:${(http.address() as AddressInfo).port}`, 'lobby')

  await env.clock.advance('1h')
  await chat.say('still here')

  expect(chat.transcript).toEqual(['still here'])
  chat.leave()
  await server.close()
})

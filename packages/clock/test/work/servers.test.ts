import { spawn } from 'node:child_process'
import { once } from 'node:events'
import net from 'node:net'
import { fileURLToPath } from 'node:url'
import { withTestEnv } from 'snowglobe'
import { afterAll, expect, test } from 'vitest'
import { elapsed, race, sleep } from '../support/time.ts'

const server = spawn(process.execPath, [fileURLToPath(new URL('fixtures/scripted-server.mjs', import.meta.url))])
const port = Number((await once(server.stdout, 'data'))[0])
afterAll(() => void server.kill())

/** Sends a Redis command, and resolves once all of `parts` have come back. */
function ask(socket, parts) {
  const script = JSON.stringify(parts)
  socket.write(`*2\r\n$4\r\nECHO\r\n$${script.length}\r\n${script}\r\n`)
  let heard = ''
  return new Promise((resolve) => (socket.hear = (data) => (heard += data) === parts.join('') && resolve()))
}

function connect(usesOnread) {
  const callback = (count, buffer) => void socket.hear(buffer.subarray(0, count))
  const onread = usesOnread ? { buffer: Buffer.alloc(64), callback } : undefined
  const socket = net.connect({ port, host: '127.0.0.1', onread }).on('data', (data) => socket.hear(data))
  return socket
}

async function withSocket(socket, body) {
  await withTestEnv({ net: { allow: ['127.0.0.1'] } }, async () => {
    const opened = socket()
    await body(opened).finally(() => opened.destroy())
  })
}

async function expectIdle() {
  const start = elapsed()
  await sleep(86_400_000)
  expect(elapsed() - start).toBe(86_400_000)
}

test.each([
  ['a stream', false],
  ['onread', true],
])('a reply in parts is awaited to its end, through %s', (_, usesOnread) =>
  withSocket(
    () => connect(usesOnread),
    async (socket) => {
      expect(await race(ask(socket, ['>1\r\n+a push\r\n', '*2\r\n:1\r\n', ':2\r\n']), 30_000)).toEqual(['work', 0])
      await expectIdle()
    },
  ),
)

test('a connection that is older than the env is read from its next command', async () => {
  const socket = connect(false)
  await ask(socket, ['+OK\r\n'])
  await withSocket(
    () => socket,
    async () => expect(await race(ask(socket, ['$2\r\n', 'ok\r\n']), 30_000)).toEqual(['work', 0]),
  )
})

test('after bytes that do not parse, any byte is the reply, and silence ends it', () =>
  withSocket(
    () => connect(false),
    async (socket) => {
      expect(await race(ask(socket, ['nonsense']), 30_000)).toEqual(['work', 0])
      await expectIdle()
      expect(await race(ask(socket, ['', '$100\r\nunfinished']), 30_000)).toEqual(['work', 86_400_000])
      await expectIdle()
    },
  ))

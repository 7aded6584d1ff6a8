import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { link, run, runOk, tempFolder } from './project.ts'

/** Checks that what loads late is covered, and that what is not used does not load. */
export async function expectFirstUseToWork(node = process.execPath) {
  let reached = 0
  const udp = createSocket('udp4', () => reached++).bind(0, '127.0.0.1')
  const tcp = createServer((socket) => (reached++, socket.destroy())).listen(0, '127.0.0.1')
  await Promise.all([once(udp, 'listening'), once(tcp, 'listening')])
  onTestFinished(() => [udp, tcp].forEach((server) => server.close()))
  const cwd = tempFolder({ 'cases.mjs': fs.readFileSync(join(import.meta.dirname, '../fixtures/first-use/cases.mjs')) })
  link(cwd, 'snowglobe')

  const names = JSON.parse((await runOk([node, 'cases.mjs'], { cwd })).stdout)
  for (const name of names) {
    const { port } = (name.startsWith('dns') ? udp : tcp).address()
    const { code, output } = await run([node, 'cases.mjs', name, String(port)], { cwd })
    expect.soft({ code, output }, name).toEqual({ code: 0, output: '' })
  }
  expect(names).not.toEqual([])
  expect(reached).toBe(0)
}

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { currentEnv } from 'snowglobe'

export const START = Date.parse('2025-01-15T12:00:00Z')
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const elapsed = () => Date.now() - START
export const realNow = () => currentEnv().real(() => performance.now())

/** Which came first, and at what virtual time. */
export async function race(work, deadline = 5000) {
  let timer
  const late = new Promise((resolve) => (timer = setTimeout(resolve, deadline, 'deadline')))
  const winner = await Promise.race([Promise.resolve(work).then(() => 'work'), late])
  clearTimeout(timer)
  return [winner, elapsed()]
}

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** Loopback servers in another process, which answer slowly. */
export async function startRemote() {
  const child = spawn(process.execPath, [fileURLToPath(new URL('../fixtures/remote.mjs', import.meta.url))])
  const [line] = await once(child.stdout, 'data')
  return { child, ports: JSON.parse(line) }
}

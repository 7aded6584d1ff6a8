import childProcess, { ChildProcess } from 'node:child_process'
import type { Socket as UdpSocket } from 'node:dgram'
import { EventEmitter } from 'node:events'
import { Server } from 'node:net'
import { basename } from 'node:path'
import { Stream } from 'node:stream'
import { Worker } from 'node:worker_threads'
import { currentWorld, hasRefOfChild, hasRefOfUdpSocket, hasRefOfWorker, listen } from '@snowglobe/core'
import type { AnyFunction, Fake, Patcher } from '@snowglobe/core'
import { watchConnections } from './connections.ts'
import { watchGlobals } from './globals.ts'
import { openConnections } from './pools.ts'
import { judgeLeftovers } from './verdict.ts'
import { currentWatcher, LeakWatcher } from './watcher.ts'

/** Workers that have been told to end, perhaps after their test had. */
const stopped = new WeakSet<object>()

const unrefdServers = new WeakSet<Server>()

function track(resource: EventEmitter, closeEvent: string, describe: () => string | undefined): void {
  const watcher = currentWatcher()
  watcher?.track(resource, describe)
  if (watcher) resource.once(closeEvent, () => watcher.forget(resource))
}

function afterCall<T>(patcher: Patcher, prototype: T & object, method: string, then: (self: T) => void): void {
  patcher.wrap(prototype, method, (original) => {
    return function (this: T, ...args: unknown[]) {
      const result = original.apply(this, args)
      then(this)
      return result
    }
  })
}

/** The connections of an HTTP agent are never leaks. */
function mayBePool(emitter: object): boolean {
  return !(emitter instanceof Stream || emitter instanceof Server || 'addRequest' in emitter)
}

function describeServer(server: Server): string | undefined {
  const address = server.listening && !unrefdServers.has(server) ? server.address() : null
  if (address === null) return undefined
  return `a server on ${typeof address === 'string' ? address : `port ${address.port}`}`
}

function notingChildProcess(original: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    const world = currentWorld()
    if (world) world.used.childProcess = true
    return original.apply(this, args)
  }
}

/** Watches for what a test opens and the env cannot undo. What is unref'd is meant to stay, and is no leak. */
export const leakFake: Fake<unknown, LeakWatcher> = {
  name: 'leaks',
  parse: () => undefined,
  create: (world) => new LeakWatcher(world),

  patchNode(patcher) {
    afterCall(patcher, Server.prototype, 'listen', (server) => track(server, 'close', () => describeServer(server)))
    afterCall(patcher, Server.prototype, 'unref', (server) => unrefdServers.add(server))
    afterCall(patcher, Server.prototype, 'ref', (server) => unrefdServers.delete(server))
    watchConnections(patcher, openConnections, (connection) => currentWatcher()?.noteConnection(connection))
    afterCall<object>(patcher, EventEmitter, 'init', (emitter) => {
      if (mayBePool(emitter)) currentWatcher()?.noteEmitter(emitter)
    })
    listen<{ socket: UdpSocket }>(patcher, 'udp.socket', ({ socket }) => {
      const hasRef = hasRefOfUdpSocket(socket)
      track(socket, 'close', () => (hasRef() ? 'a UDP socket' : undefined))
    })

    afterCall(patcher, ChildProcess.prototype, 'spawn', (child) => {
      const hasRef = hasRefOfChild(child)
      const isRunning = (): boolean => !child.killed && hasRef() === true
      track(child, 'exit', () => (isRunning() ? `a child process (${basename(child.spawnfile)})` : undefined))
    })
    patcher.wrap(ChildProcess.prototype, 'spawn', notingChildProcess)
    for (const name of ['spawnSync', 'execSync', 'execFileSync']) patcher.wrap(childProcess, name, notingChildProcess)

    listen<{ worker: Worker }>(patcher, 'worker_threads', ({ worker }) => {
      const hasRef = hasRefOfWorker(worker)
      track(worker, 'exit', () => (hasRef() && !stopped.has(worker) ? 'a worker thread' : undefined))
    })
    afterCall(patcher, Worker.prototype, 'terminate', (worker) => stopped.add(worker))
    // Last, so that it is undone first.
    patcher.onUndo(judgeLeftovers)
  },

  patchRealm(patcher, realm) {
    watchGlobals(patcher, realm, (name) => currentWatcher()?.globals.noteAssignment(name))
  },
}

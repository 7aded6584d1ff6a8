import childProcess, { ChildProcess } from 'node:child_process'
import type { Socket as UdpSocket } from 'node:dgram'
import type { EventEmitter } from 'node:events'
import { Server, Socket } from 'node:net'
import { basename } from 'node:path'
import { Worker } from 'node:worker_threads'
import { currentWorld, listen, liveWorlds, ownSymbol, type AnyFunction, type Fake, type Patcher } from '@snowglobe/core'
import { watchGlobals } from './globals.ts'
import { currentWatcher, LeakWatcher, watcherOf } from './watcher.ts'

interface Handle {
  hasRef?(): boolean | undefined
}

// What is unref'd is meant to stay in the background, and keeps no process alive.
function keepsProcessAlive(handle: unknown): boolean {
  return (handle as Handle | null | undefined)?.hasRef?.() === true
}

function track(resource: EventEmitter, closeEvent: string, describe: () => string | undefined): void {
  const watcher = currentWatcher()
  watcher?.track(resource, describe)
  if (watcher) resource.once(closeEvent, () => watcher.forget(resource))
}

function forget(resource: object): void {
  for (const world of liveWorlds()) watcherOf(world)?.forget(resource)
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

function describeServer(server: Server): string | undefined {
  const address = server.listening ? server.address() : null
  if (address === null) return undefined
  return `a server on ${typeof address === 'string' ? address : `port ${address.port}`}`
}

function describeSocket(socket: Socket): string | undefined {
  // An HTTP client's connections are its pool's to close, and its unfinished requests are the network's to report.
  if (socket.writableEnded || Reflect.get(socket, '_httpMessage') !== undefined) return undefined
  const handle = Reflect.get(socket, '_handle') as { _parent?: Handle } | null
  if (!keepsProcessAlive(handle?._parent ?? handle)) return undefined
  return socket.remotePort ? `a socket to ${socket.remoteAddress}:${socket.remotePort}` : 'a socket'
}

function notingChildProcess(original: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    const world = currentWorld()
    if (world) world.used.childProcess = true
    return original.apply(this, args)
  }
}

/** Watches for what a test opens and the env cannot undo. */
export const leakFake: Fake<unknown, LeakWatcher> = {
  name: 'leaks',
  parse: () => undefined,
  create: (world) => new LeakWatcher(world),

  patchNode(patcher) {
    afterCall(patcher, Server.prototype, 'listen', (server) => track(server, 'close', () => describeServer(server)))
    afterCall(patcher, Socket.prototype, 'connect', (socket) => track(socket, 'close', () => describeSocket(socket)))
    listen<{ socket: Socket }>(patcher, 'undici:client:connected', ({ socket }) => forget(socket))
    listen<{ socket: UdpSocket }>(patcher, 'udp.socket', ({ socket }) => {
      const handle = (): unknown => Reflect.get(socket, ownSymbol(socket, 'state symbol') ?? '')?.handle
      track(socket, 'close', () => (keepsProcessAlive(handle()) ? 'a UDP socket' : undefined))
    })

    afterCall(patcher, ChildProcess.prototype, 'spawn', (child) => {
      const isRunning = (): boolean => !child.killed && keepsProcessAlive(Reflect.get(child, '_handle'))
      track(child, 'exit', () => (isRunning() ? `a child process (${basename(child.spawnfile)})` : undefined))
    })
    patcher.wrap(ChildProcess.prototype, 'spawn', notingChildProcess)
    for (const name of ['spawnSync', 'execSync', 'execFileSync']) patcher.wrap(childProcess, name, notingChildProcess)

    listen<{ worker: Worker }>(patcher, 'worker_threads', ({ worker }) => {
      const handle = (): unknown => Reflect.get(worker, ownSymbol(worker, 'kHandle') ?? '')
      track(worker, 'exit', () => (keepsProcessAlive(handle()) ? 'a worker thread' : undefined))
    })
    afterCall(patcher, Worker.prototype, 'terminate', forget)
  },

  patchRealm(patcher, realm) {
    watchGlobals(patcher, realm, (name) => currentWatcher()?.globals.noteAssignment(name))
  },
}

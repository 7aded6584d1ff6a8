// A server from `beforeAll` runs in no test's async context. Only its connections tell whom it serves.
import type { EventEmitter } from 'node:events'
import { Server, Socket } from 'node:net'
import { contextWorld, currentWorld, isInRealContext, liveWorlds, runIn } from '@snowglobe/core'
import type { AnyFunction, Patcher, PatchSet, World } from '@snowglobe/core'
import { followUndiciRequests } from './libraries/undici.ts'

type Accepted = Socket & { parser?: unknown; _httpMessage?: unknown }

const REQUEST_EVENTS = new Set(['request', 'checkContinue', 'upgrade', 'connect'])

/** The test that last used each TCP connection of this process. */
class Callers {
  /** By the client's port, and then the server's. */
  readonly #byPorts = new Map<string, World | undefined>()
  /** For the server's end, which closes after the client's. */
  readonly #last = new WeakMap<Socket, World | undefined>()
  readonly #undos = new Set<() => unknown>()

  note(client: Socket, world: World | undefined): void {
    if (client.connecting || !client.localPort) return
    const key = `${client.localPort} ${client.remotePort}`
    if (!this.#byPorts.has(key)) {
      const forget = (): void => {
        this.#byPorts.delete(key)
        this.#undos.delete(undo)
      }
      const undo = (): unknown => client.off('close', forget)
      this.#undos.add(undo)
      client.once('close', forget)
    }
    this.#byPorts.set(key, world?.outsideTests ? undefined : world)
  }

  /** Takes our listeners off the connections that outlive the patches. */
  release(): void {
    for (const undo of this.#undos) undo()
  }

  /** The test, running or finished, at the other end of an accepted socket. */
  behind(accepted: Socket): World | undefined {
    const key = `${accepted.remotePort} ${accepted.localPort}`
    if (this.#byPorts.has(key)) this.#last.set(accepted, this.#byPorts.get(key))
    return this.#last.get(accepted)
  }
}

function watchClients(patcher: Patcher, callers: Callers): void {
  const pooled = followUndiciRequests(patcher, (socket, world) => callers.note(socket, world))
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: Socket & { server?: unknown }, ...args: unknown[]) {
      if (!this.server && !pooled.has(this)) callers.note(this, currentWorld())
      return original.apply(this, args)
    }
  })
}

/** Whether the calling context is neither a running test's nor that of `env.real()`. */
function isShared(): boolean {
  const world = contextWorld()
  return !isInRealContext() && !(world?.live && !world.outsideTests)
}

function aroundEmit(emitter: EventEmitter, around: (name: unknown, emit: () => unknown) => unknown): void {
  const emit = emitter.emit as AnyFunction
  const value = (...args: unknown[]): unknown => around(args[0], () => emit.apply(emitter, args))
  Object.defineProperty(emitter, 'emit', { value, writable: true, configurable: true })
}

function follow(socket: Accepted, callers: Callers): void {
  aroundEmit(socket, (name, emit) => {
    // One test's minute must not close a kept-alive connection that another is taking from the pool.
    if (name === 'timeout' && liveWorlds().length > 1 && socket.parser && !socket._httpMessage) return false
    const world = callers.behind(socket)
    return world ? runIn(world, emit) : emit()
  })
}

/** Makes a shared server answer each test in that test's world. */
export const sharedServers: PatchSet = {
  name: 'shared servers',
  patchNode(patcher) {
    const callers = new Callers()
    const servers = new WeakSet<Server>()
    patcher.onUndo(() => callers.release())
    watchClients(patcher, callers)
    patcher.wrap(Server.prototype, 'emit', (original) => {
      return function (this: Server, ...args: [name: string, subject?: Socket & { socket?: Socket }]) {
        const [name, subject] = args
        const emit = (): unknown => original.apply(this, args)
        if (subject && (name === 'connection' || name === 'secureConnection') && isShared()) {
          servers.add(this)
          follow(subject, callers)
        }
        if (!servers.has(this)) return emit()
        // Its last connection may have closed in a finished test's world, where `afterAll` could tidy nothing.
        if (name === 'close' && contextWorld()?.live === false) return runIn(undefined, emit)
        const world = REQUEST_EVENTS.has(name) && subject?.socket && callers.behind(subject.socket)
        if (!world) return emit()
        // The parser hands on a request's body in the context of its connection.
        aroundEmit(subject, (_, emitOnRequest) => runIn(world, emitOnRequest))
        return runIn(world, emit)
      }
    })
  },
}

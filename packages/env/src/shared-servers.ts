// A server from `beforeAll` runs in no test's async context. While tests overlap, only its connections tell whom it serves.
import type { EventEmitter } from 'node:events'
import { Server, Socket } from 'node:net'
import {
  contextWorld,
  currentWorld,
  isInRealContext,
  listen,
  runIn,
  type AnyFunction,
  type PatchSet,
  type World,
} from '@snowglobe/core'

const REQUEST_EVENTS = new Set(['request', 'checkContinue', 'upgrade', 'connect'])

/** The test that last used each TCP connection of this process, by the client's port and then the server's. */
class Callers {
  readonly #worlds = new Map<string, World | undefined>()

  note(client: Socket, world: World | undefined): void {
    if (client.connecting || !client.localPort) return
    const key = `${client.localPort} ${client.remotePort}`
    if (!this.#worlds.has(key)) client.once('close', () => this.#worlds.delete(key))
    this.#worlds.set(key, world)
  }

  /** The running test at the other end of an accepted socket, unless its server has a world of its own, or none. */
  behind(accepted: Socket | undefined): World | undefined {
    const own = contextWorld()
    if (!accepted || isInRealContext() || (own?.live && !own.outsideTests)) return undefined
    const world = this.#worlds.get(`${accepted.remotePort} ${accepted.localPort}`)
    return world?.live && !world.outsideTests ? world : undefined
  }
}

function emitIn(emitter: EventEmitter, findWorld: () => World | undefined): void {
  const emit = emitter.emit as AnyFunction
  function emitInWorld(this: unknown, ...args: unknown[]): unknown {
    const world = findWorld()
    return world ? runIn(world, () => emit.apply(this, args)) : emit.apply(this, args)
  }
  Object.defineProperty(emitter, 'emit', { value: emitInWorld, writable: true, configurable: true })
}

/** Makes a shared server answer each test in that test's world. */
export const sharedServers: PatchSet = {
  name: 'shared servers',
  patchNode(patcher) {
    const callers = new Callers()

    // undici may write one test's request from the callback of another's response.
    const pooled = new WeakSet<Socket>()
    const makers = new WeakMap<object, World | undefined>()
    type Message = { request: { upgrade?: unknown }; socket: Socket }
    listen<Message>(patcher, 'undici:request:create', ({ request }) => makers.set(request, currentWorld()))
    listen<Message>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
      if (!request.upgrade) pooled.add(socket)
      callers.note(socket, makers.get(request))
    })
    patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
      return function (this: Socket & { server?: unknown }, ...args: unknown[]) {
        if (!this.server && !pooled.has(this)) callers.note(this, currentWorld())
        return original.apply(this, args)
      }
    })

    patcher.wrap(Server.prototype, 'emit', (emit) => {
      return function (this: Server, ...args: [name: string, subject: Socket & { socket?: Socket }]) {
        const [name, subject] = args
        if (name === 'connection' || name === 'secureConnection') emitIn(subject, () => callers.behind(subject))
        const world = REQUEST_EVENTS.has(name) ? callers.behind(subject?.socket) : undefined
        if (!world) return emit.apply(this, args)
        // The parser hands on a request's body in the context of its connection.
        emitIn(subject, () => world)
        return runIn(world, () => emit.apply(this, args))
      }
    })
  },
}

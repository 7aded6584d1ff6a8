import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { liveWorlds, runIn, whenClosed } from '@snowglobe/core'
import type { AnyFunction, World } from '@snowglobe/core'

type Accepted = Socket & { parser?: unknown; _httpMessage?: unknown }

/** The test that last used each TCP connection of this process. */
export class Callers {
  /** By the client's port, and then the server's. */
  readonly #byPorts = new Map<string, World | undefined>()
  /** For the server's end, which closes after the client's. */
  readonly #last = new WeakMap<Socket, World | undefined>()
  readonly #undos = new Set<() => unknown>()

  note(client: Socket, world: World | undefined): void {
    if (client.connecting || !client.localPort) return
    const key = `${client.localPort} ${client.remotePort}`
    if (!this.#byPorts.has(key)) {
      const undo = whenClosed(client, () => {
        this.#byPorts.delete(key)
        this.#undos.delete(undo)
      })
      this.#undos.add(undo)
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

export function aroundEmit(emitter: EventEmitter, around: (name: unknown, emit: () => unknown) => unknown): void {
  const emit = emitter.emit as AnyFunction
  const value = (...args: unknown[]): unknown => around(args[0], () => emit.apply(emitter, args))
  Object.defineProperty(emitter, 'emit', { value, writable: true, configurable: true })
}

/** Runs the events of an accepted socket in the world of its caller. */
export function follow(socket: Accepted, callers: Callers): void {
  aroundEmit(socket, (name, emit) => {
    // One test's minute must not close a kept-alive connection that another is taking from the pool.
    if (name === 'timeout' && liveWorlds().length > 1 && socket.parser && !socket._httpMessage) return false
    const world = callers.behind(socket)
    return world ? runIn(world, emit) : emit()
  })
}

import asyncHooks from 'node:async_hooks'
import { getEventListeners } from 'node:events'
import { MessagePort, type Transferable } from 'node:worker_threads'
import { hasWorkers } from './children.ts'
import { Replies } from './replies.ts'

/** A port that was made or received while the patches stood. The runner's own are older. */
interface Port {
  readonly asyncId: number
  /** The other port of its channel, while both are in this thread. */
  twin?: Port | undefined
  /** Null for a port that Node uses itself, as it does behind `Worker#postMessage`. */
  replies?: Replies | null
}

/** The ports of this thread, and which of them lead to a worker. */
export class Ports {
  readonly #ports = new WeakMap<object, Port>()
  /** By async id. */
  readonly #awaited = new Map<number, Replies>()
  /** Off until a port leads to a worker, since it sees every callback. */
  readonly hook: asyncHooks.AsyncHook = asyncHooks.createHook({
    before: (id: number) => this.received(id),
    trackPromises: false,
  } as asyncHooks.HookCallbacks)
  #last: Port | undefined

  /** `new MessageChannel()` makes its two ports one after the other. A port that arrives in a message has no caller. */
  created(port: object, asyncId: number, byProgram: boolean): void {
    const created: Port = { asyncId }
    this.#ports.set(port, created)
    const first = this.#last
    this.#last = byProgram ? created : undefined
    if (byProgram && first?.asyncId === asyncId - 1)
      [first.twin, created.twin, this.#last] = [created, first, undefined]
  }

  posted(sender: MessagePort, transferred: readonly Transferable[], byProgram: () => boolean): void {
    const port = this.#ports.get(sender)
    if (port?.twin) return
    for (const item of transferred) {
      const twin = this.#ports.get(item)?.twin
      if (twin) twin.twin = undefined
    }
    if (!port || !hasWorkers()) return
    if (port.replies === undefined) port.replies = byProgram() ? this.#await(sender, port.asyncId) : null
    port.replies?.asked()
  }

  /** Call it when the port with that async id, or this port, has received a message. */
  received(port: number | object): void {
    this.#awaited.get(typeof port === 'number' ? port : (this.#ports.get(port)?.asyncId ?? -1))?.answered()
  }

  #await(port: MessagePort, asyncId: number): Replies {
    const isHeard = (): boolean => hasWorkers() && getEventListeners(port, 'message').length > 0
    const replies = new Replies({ name: 'a worker thread, through a MessagePort', answersEach: true, isHeard })
    this.#awaited.set(asyncId, replies)
    this.hook.enable()
    port.once('close', () => {
      this.#awaited.delete(asyncId)
      replies.closed()
    })
    return replies
  }
}

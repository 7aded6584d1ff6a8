import asyncHooks from 'node:async_hooks'
import { getEventListeners } from 'node:events'
import threads, { MessagePort, type Transferable } from 'node:worker_threads'
import { callersOf, type Patcher } from '@snowglobe/core'
import { hasWorkers } from './children.ts'
import { Replies } from './replies.ts'
import { workloadHere } from './workload.ts'

/** A port that was made or received while the patches stood. The runner's own are older. */
interface Port {
  readonly asyncId: number
  /** The other port of its channel, while both are in this thread. */
  twin?: Port | undefined
  /** Null for a port that Node uses itself, as it does behind `Worker#postMessage`. */
  replies?: Replies | null
}

/** Enough to climb out of Node's hooks. */
const DEPTH = 4

function isCalledByProgram(entry: Function): boolean {
  const caller = callersOf(entry, DEPTH).find(({ file }) => file && file !== 'node:internal/async_hooks')
  return caller !== undefined && !caller.file.startsWith('node:')
}

function transferListOf(argument: unknown): readonly Transferable[] {
  const list = Array.isArray(argument) ? argument : (argument as { transfer?: unknown } | undefined)?.transfer
  return Array.isArray(list) ? list : []
}

/** The ports of this thread, and which of them lead to a worker. */
class Ports {
  readonly #ports = new WeakMap<object, Port>()
  /** By async id. */
  readonly #awaited = new Map<number, Replies>()
  /** Off until a port leads to a worker, since it sees every callback. */
  readonly hook = asyncHooks.createHook({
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

/**
 * Watches message ports. A message to a port of this thread arrives within a turn, and one to a worker wants a reply.
 * Returns the function that the async hook `init` has to call for each new port.
 */
export function watchPorts(patcher: Patcher): (port: object, asyncId: number, init: Function) => void {
  const ports = new Ports()
  patcher.onUndo(() => ports.hook.disable())
  patcher.wrap(MessagePort.prototype, 'postMessage', (original) => {
    return function postMessage(this: MessagePort, ...args: unknown[]) {
      const result = original.apply(this, args)
      workloadHere().activity++
      ports.posted(this, transferListOf(args[1]), () => isCalledByProgram(postMessage))
      return result
    }
  })
  patcher.wrap(threads, 'receiveMessageOnPort', (original) => {
    return function (this: unknown, port: MessagePort) {
      const result: unknown = original.call(this, port)
      if (result !== undefined) ports.received(port)
      return result
    }
  })
  return (port, asyncId, init) => ports.created(port, asyncId, isCalledByProgram(init))
}

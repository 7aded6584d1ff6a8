import type { WebSocket } from 'ws'
import type { Exchange } from '../http/exchange.ts'

/** What a frame holds. */
export type Data = string | ArrayBuffer | ArrayBufferView | Blob

type Listener = (event: Event) => unknown
type ListenerOptions = { once?: boolean; signal?: AbortSignal }

/** A protocol over WebSocket, which msw 3 takes in `ws.link(url, { extensions })`. */
interface Extension {
  encode(message: unknown, context: object): unknown
  decode(data: Data, context: object): unknown
  connect?(context: object): unknown
  receive?(data: Data, context: object): unknown
}

/** An extension gives nothing, one value, or an iterator whose return value counts too. */
export function* valuesOf<Value>(result: unknown): Generator<Value> {
  const isIterator = typeof (result as Partial<Iterator<Value>> | null | undefined)?.next === 'function'
  const last = isIterator ? yield* { [Symbol.iterator]: () => result as Iterator<Value> } : result
  if (last !== undefined) yield last as Value
}

/** One side of a connection, as a handler sees it. It calls listeners as an `EventTarget` does, but their errors fail the test. */
export abstract class Half {
  /** msw sets it. */
  extension: Extension | undefined
  protected readonly exchange: Exchange
  /** The whole connection, which an extension is given. */
  protected readonly context: object
  readonly #listeners = new Map<string, Map<Listener, ListenerOptions>>()
  #sending: Promise<unknown> | undefined

  constructor(exchange: Exchange, context: object) {
    this.exchange = exchange
    this.context = context
  }

  abstract get socket(): WebSocket

  addEventListener(type: string, listener: Listener, options?: ListenerOptions | boolean): void {
    const listeners = this.#listeners.get(type) ?? new Map()
    this.#listeners.set(type, listeners.set(listener, typeof options === 'object' ? options : {}))
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#listeners.get(type)?.delete(listener)
  }

  send(message: unknown): void {
    const { extension, context } = this
    const frames = extension ? valuesOf<Data>(extension.encode(message, { ...context, connection: this })) : [message]
    for (const frame of frames) this.sendFrame(frame as Data)
  }

  /** Sends data that is encoded already. */
  sendFrame(data: Data): void {
    const { socket } = this
    const isBlob = typeof data === 'object' && 'arrayBuffer' in data
    this.inOrder(() => (isBlob ? data.arrayBuffer().then((bytes) => socket.send(bytes)) : socket.send(data)))
  }

  /** Gives the listeners each message of a frame. Returns false if one has called `preventDefault()`. */
  protected receive(frame: Data): boolean {
    const { extension, context } = this
    const messages = extension ? valuesOf(extension.decode(frame, { ...context, connection: this })) : [frame]
    // msw gives the whole URL here.
    const origin = this.exchange.href
    return Array.from(messages, (data) => this.dispatch(new MessageEvent('message', { data, origin }))).every(Boolean)
  }

  /** Returns false if a listener has called `preventDefault()`. */
  protected emitClose(code: number, reason: Buffer | string): boolean {
    return this.dispatch(Object.assign(new Event('close'), { code, reason: String(reason), wasClean: code !== 1006 }))
  }

  /** Returns false if a listener has called `preventDefault()`. */
  protected dispatch(event: Event): boolean {
    let [stopped, prevented] = [false, false]
    const { socket } = this
    Object.defineProperties(event, {
      target: { value: socket },
      currentTarget: { value: socket },
      cancelable: { value: true },
      defaultPrevented: { get: () => prevented },
      preventDefault: { value: () => void (prevented = true), writable: true },
      stopImmediatePropagation: { value: () => void (stopped = true), writable: true },
    })
    for (const [listener, { once, signal }] of Array.from(this.#listeners.get(event.type) ?? [])) {
      if (stopped) break
      if (!this.#listeners.get(event.type)!.has(listener)) continue
      if (once || signal?.aborted) this.removeEventListener(event.type, listener)
      if (!signal?.aborted) this.attempt(() => listener.call(socket, event))
    }
    return !prevented
  }

  /** Runs code of the user's. What it throws or rejects with fails the test. */
  protected attempt(action: () => unknown): void {
    const crash = (error: unknown): void => this.exchange.crash(error)
    try {
      Promise.resolve(this.exchange.network!.handlers.states.run(action)).catch(crash)
    } catch (error) {
      crash(error)
    }
  }

  /** Runs `action` now, or after the sends that are still reading a Blob. */
  protected inOrder(action: () => unknown): void {
    const result = this.#sending ? this.#sending.then(action) : action()
    if (result instanceof Promise) this.#sending = result.catch((error: unknown) => this.exchange.crash(error))
  }
}

// An HTTP server finds overdue requests in native code, on the real clock, at each `connectionsCheckingInterval`.
import type { IncomingMessage } from 'node:http'
import { ownSymbol, requirePrivate, whenClosed, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import type { Timeout } from '../timeout.ts'
import { Deadline, type HttpSocket, type Overseer, type Parser } from './request-deadline.ts'
import { LimitChanges, type Stage } from './request-limits.ts'

const BODY_HEADER = /^(content-length|transfer-encoding)$/i

/** The deadlines of the requests that this process's servers are reading. */
export class RequestTimeouts implements Overseer {
  readonly changes: LimitChanges
  readonly #patcher: Patcher
  readonly #deadlines = new WeakMap<object, Deadline>()
  readonly #lists = new Set<object>()
  /** The parser that Node's own check is to find overdue. */
  #overdue: Parser | undefined

  constructor(patcher: Patcher) {
    this.#patcher = patcher
    this.changes = new LimitChanges(patcher)
  }

  follow(socket: HttpSocket): void {
    const { parser, server } = socket
    if (!parser || !server) return
    const list = Reflect.get(server, ownSymbol(server, 'http.server.connections') ?? '') as object | undefined
    // A server checks its connections once it has emitted 'listening', even with no port of its own.
    if (!list && !server.listening) return
    const onBegin = parser.constructor.kOnMessageBegin
    requirePrivate(list && 'expired' in list && onBegin !== undefined, "an HTTP server's list of connections")
    this.#overrule(Object.getPrototypeOf(list))
    const begin = (): void => {
      const deadline = this.#deadlines.get(socket)
      // A first request mostly begins at the very instant of its connection.
      if (deadline?.isFreshOn(clockForTimers())) return
      this.#arm(socket, 'headers')
    }
    parser[onBegin] = begin
    whenClosed(socket, () => this.#deadlines.get(socket)?.close())
    begin()
  }

  headersRead(socket: HttpSocket, request: IncomingMessage): void {
    const deadline = this.#deadlines.get(socket)
    if (!deadline) return
    const hasBody = request.rawHeaders.some((text, at) => at % 2 === 0 && BODY_HEADER.test(text))
    const began = deadline.clock === clockForTimers() ? deadline.began : undefined
    this.#arm(socket, hasBody ? 'body' : undefined, began)
    const next = this.#deadlines.get(socket)
    if (next) next.request = request
  }

  #arm(socket: HttpSocket, stage: Stage | undefined, began?: number): void {
    this.#deadlines.get(socket)?.close()
    this.#deadlines.delete(socket)
    const clock = clockForTimers()
    if (!stage || !clock || clock.time.isFlowing) return
    this.#deadlines.set(socket, new Deadline(clock, socket, began ?? clock.time.elapsed(), stage, this))
  }

  // Node's check makes the error, and answers with 408.
  expire({ parser, server }: HttpSocket): void {
    const key = ownSymbol(server, 'http.server.connectionsCheckingInterval')
    requirePrivate(key, "an HTTP server's check of its connections")
    this.#overdue = parser!
    try {
      // A closed server has cleared it, and checks no more.
      ;(Reflect.get(server, key) as Timeout)._onTimeout?.()
    } finally {
      this.#overdue = undefined
    }
  }

  #overrule(prototype: object): void {
    if (this.#lists.has(prototype)) return
    this.#lists.add(prototype)
    const isOnClock = ({ socket }: Parser): boolean => this.#deadlines.get(socket!)?.isOnClock === true
    const overdue = (): Parser[] | undefined => this.#overdue && [this.#overdue]
    this.#patcher.wrap(prototype, 'expired', (original) => {
      return function (this: unknown, ...args: unknown[]) {
        return overdue() ?? (original.apply(this, args) as Parser[]).filter((parser) => !isOnClock(parser))
      }
    })
  }
}

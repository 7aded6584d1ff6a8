import type { IncomingMessage } from 'node:http'
import { drawLatency, type Site } from '@snowglobe/core'
import type { Fault } from '../faults.ts'
import { wasOwnServer } from '../guard/own-servers.ts'
import { maskUrl } from '../masking.ts'
import type { Network, Unfinished } from '../network.ts'
import { LogEntry, MOST_BODY_BYTES } from '../request-log.ts'
import { connectionError, stoppedError, type NetErrorCode } from '../system-errors.ts'
import type { Target } from '../target.ts'
import { judgedTarget, type Caller, type Route } from './caller.ts'
import { onLull } from './lull.ts'
import type { MemorySocket } from './memory-socket.ts'
import { RequestBody } from './request-body.ts'

/** One request, from its arrival at the gateway to its end. */
export class Exchange implements Unfinished {
  readonly network: Network | undefined
  readonly site: Site
  readonly route: Route
  readonly incoming: IncomingMessage
  readonly socket: MemorySocket
  readonly url: URL
  readonly method: string
  /** The URL as the user knows it: `ws:` for a WebSocket. */
  readonly href: string
  readonly upload: RequestBody
  readonly #aborter = new AbortController()
  #entry: LogEntry | undefined
  #isFailing = false

  constructor({ network, site, source }: Caller, route: Route, incoming: IncomingMessage, url: URL) {
    this.network = network
    this.site = site
    this.route = route
    this.incoming = incoming
    this.socket = incoming.socket as MemorySocket
    this.url = url
    this.method = incoming.method!
    this.href = this.isWebSocket ? url.href.replace(/^http/, 'ws') : url.href
    this.upload = new RequestBody(incoming, Reflect.get(incoming, 'upgrade') === true, source)
    network?.unfinished.add(this)
    this.socket.once('close', this.#abort)
  }

  get isWebSocket(): boolean {
    return this.incoming.headers.upgrade?.toLowerCase() === 'websocket'
  }

  /** Whether the head announces a body. */
  get hasBody(): boolean {
    return this.upload.isAnnounced
  }

  /** As much of the body as has arrived. */
  get body(): Buffer {
    return this.upload.bytes()
  }

  /** The body from its first byte, as it arrives. */
  bodyStream(): ReadableStream<Uint8Array> {
    return this.upload.stream()
  }

  /** The body, once it has ended. Rejects with an `AbortError` if the client leaves first. */
  wholeBody(): Promise<Buffer> {
    return this.upload.whole()
  }

  get label(): string {
    return `${this.method} ${maskUrl(this.href)}`
  }

  get what(): string {
    return `the unfinished request ${this.label}`
  }

  /** Aborts when the client goes away, or the test ends. */
  get signal(): AbortSignal {
    return this.#aborter.signal
  }

  get target(): Target {
    return judgedTarget(this.url, this.route)
  }

  /** Whether the client takes its connection for one to a proxy. */
  get isViaProxy(): boolean {
    return /^https?:/i.test(this.incoming.url!)
  }

  /** Whether the request may go to the real server. */
  get isAllowed(): boolean {
    return (this.network?.allows(this.target) ?? true) || this.route.isSafe?.(this.isViaProxy) === true
  }

  /** Logs the request. Returns false if a fault has ended it. */
  async admit(): Promise<boolean> {
    const { network } = this
    if (!network) return true
    const headers = Object.fromEntries(
      Object.entries(this.incoming.headers).map(([name, value]) => [name, String(value)]),
    )
    const body = this.hasBody ? this.upload : undefined
    network.log.add((this.#entry = new LogEntry(this.method, this.href, network.supplies.now(), headers, body)), body)
    network.world.used.requests = true
    const code = network.faults.take(this.href)
    if (!code) return true
    await this.waitOutLatency()
    this.failWith(code)
    return false
  }

  /**
   * Calls back once the body has ended, or the client has paused in it. An answer makes many clients stop sending,
   * and the log should have what was on its way.
   */
  afterUpload(callback: () => void): void {
    const { upload, network } = this
    if (upload.state !== 'open' || upload.size > MOST_BODY_BYTES || !network?.world.live) return callback()
    const { size } = upload
    const next = (action: () => void): void => {
      cancel()
      stopWatching()
      action()
    }
    const cancel = onLull(network, `the body of ${this.label}`, this.site, () =>
      next(upload.size === size ? callback : () => this.afterUpload(callback)),
    )
    const stopWatching = upload.watch(
      () => (upload.state !== 'open' || upload.size > MOST_BODY_BYTES) && next(callback),
    )
  }

  /** Never resolves if the request is aborted meanwhile. */
  waitOutLatency(): Promise<void> | undefined {
    const { latency, supplies, world } = this.network!
    const { disturbance } = world
    if (!latency && !disturbance) return undefined
    return new Promise((resolve) => {
      const cancel = latency
        ? supplies.delay(drawLatency(latency, supplies.random('net:latency')), this.label, resolve, this.site)
        : disturbance!.complete(this.label, resolve, this.site)
      this.signal.addEventListener('abort', cancel, { once: true })
    })
  }

  noteStatus(status: number): void {
    if (this.#entry) this.#entry.status = status
    this.network?.world.record('request', `${this.label} ${status}`, this.site)
  }

  failWith(code: NetErrorCode): void {
    this.#isFailing = true
    if (this.network?.world.live === false) this.abandon()
    else this.afterUpload(() => this.fail(connectionError(code, this.target)))
  }

  meet(fault: Fault): void {
    const stage = this.#entry?.status !== undefined || this.upload.state === 'open' ? 'open' : 'waiting'
    if (this.#entry && !this.#isFailing && fault.strikes(this.href, stage))
      this.fail(connectionError(fault.code, this.target, stage))
  }

  /** Gives the client an error, as its socket would. */
  fail(error: NodeJS.ErrnoException): void {
    if (this.signal.aborted) return
    this.network?.world.record('request', `${this.label} ${error.code ?? 'failed'}`, this.site)
    this.#disconnect(error)
  }

  refuse(note?: string): void {
    const { method, href: url, target, site } = this
    if (wasOwnServer(target) && !this.network!.replayer?.covers(this.url)) {
      this.network!.noteStopped(target)
      return this.afterUpload(() => this.fail(stoppedError(target)))
    }
    this.#isFailing = true
    const error = this.network!.refuse({ method, url, target, site, mockable: true, note }, this.#entry)
    if (error) this.afterUpload(() => this.#disconnect(error))
    else this.abandon()
  }

  /** A handler has thrown. That fails the test, whatever the client makes of its broken connection. */
  crash(error: unknown): void {
    if (this.signal.aborted && (error as Error | undefined)?.name === 'AbortError') return
    this.network?.world.fault(error)
    this.network?.world.record('request', `${this.label}: its handler threw`, this.site)
    if (this.network?.isOver) return this.abandon()
    this.#disconnect(Object.assign(connectionError('ECONNRESET', this.target), { cause: error }))
  }

  abandon(): void {
    this.socket.peer.silence()
    this.#abort()
    this.socket.destroy()
  }

  finish(): void {
    this.network?.unfinished.delete(this)
    this.socket.off('close', this.#abort)
  }

  #disconnect(error: Error): void {
    if (!this.signal.aborted) this.socket.peer.destroy(error)
    this.#abort()
  }

  readonly #abort = (): void => {
    this.finish()
    this.#aborter.abort()
  }
}

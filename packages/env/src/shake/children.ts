import type { ChildProcess } from 'node:child_process'
import type { Readable } from 'node:stream'
import { captureSite, real, type Patcher, type Site } from '@snowglobe/core'
import { VariedWorld } from './disturbance.ts'
import { override } from './override.ts'
import { OPERATIONS } from './protocol.ts'

/** Time does not jump while one runs, so each delay is a real one. */
const MOST_DELAYED = 3
/** Past this, the pipe's buffer would hold the child up. */
const MOST_HELD = 64
const IN_ORDER = new Set(['message', 'error', 'disconnect', 'exit', 'close'])

/** A child process of one attempt. */
interface Child {
  varied: VariedWorld
  /** `child process #1` */
  label: string
  site: Site
}

/** What comes from a child by one way. It keeps its order, and the first of each kind may be late. */
class Channel {
  readonly #child: Child
  readonly #queue: { what: string | undefined; deliver(): void }[] = []
  readonly #seen = new Set<string | undefined>()

  constructor(child: Child) {
    this.#child = child
  }

  get isFull(): boolean {
    return this.#queue.length > MOST_HELD
  }

  add(what: string | undefined, deliver: () => void): void {
    const isFirst = !this.#seen.has(what)
    this.#seen.add(what)
    if (this.#queue.push({ what: isFirst ? what : undefined, deliver }) === 1) this.#next()
  }

  #next(): void {
    const { varied, label, site } = this.#child
    const { what, deliver } = this.#queue[0]!
    const finish = (): void => {
      this.#queue.shift()
      if (this.#queue.length > 0) real.setImmediate(() => this.#next())
      deliver()
    }
    const name = `${what} ${label}`
    if (what && varied.isActive) varied.hold(name, varied.delays.take(name), finish, site)
    else finish()
  }
}

function delayEvents(emitter: ChildProcess, child: Child): void {
  const channel = new Channel(child)
  const kinds: Record<string, string> = { message: `${OPERATIONS.fromChild} message of`, exit: OPERATIONS.exit }
  override(emitter, 'emit', (emit) => (event: string, ...args: unknown[]) => {
    if (!IN_ORDER.has(event)) return emit(event, ...args)
    channel.add(kinds[event], () => emit(event, ...args))
    return emitter.listenerCount(event) > 0
  })
}

function delayOutput(stream: Readable | null, name: string, child: Child): void {
  if (!stream) return
  const channel = new Channel(child)
  override(stream, 'push', (push) => (chunk: unknown, encoding: unknown) => {
    let wantsMore = !channel.isFull
    channel.add(chunk === null ? undefined : `${OPERATIONS.fromChild} ${name} of`, () => {
      if (!stream.destroyed) wantsMore = push(chunk, encoding)
      if (chunk === null) stream.read(0)
    })
    return wantsMore
  })
}

/** Lets a child process be slow to speak and to exit. Its output may come after its `exit`. */
export function delayChildren(patcher: Patcher): void {
  const { prototype } = process.getBuiltinModule('node:child_process').ChildProcess
  patcher.wrap(prototype, 'spawn', (original) => {
    return function (this: ChildProcess, ...args: unknown[]) {
      const result = original.apply(this, args)
      const varied = this.pid ? VariedWorld.current() : undefined
      const label = varied?.delays.next('child process')
      if (!varied || !label || Number(label.split('#')[1]) > MOST_DELAYED) return result
      const child = { varied, label, site: captureSite() }
      delayEvents(this, child)
      delayOutput(this.stdout, 'output', child)
      delayOutput(this.stderr, 'error output', child)
      return result
    }
  })
}

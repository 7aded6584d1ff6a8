// Node reads a server's timeouts anew at each check, so a change holds for the requests under way.
import type { Server } from 'node:http'
import type { Patcher } from '@snowglobe/core'

const NAMES = ['headersTimeout', 'requestTimeout'] as const

/** The part of a request that a server waits for. */
export type Stage = 'headers' | 'body'

/** How long a request may take up to the end of that stage. Node swaps the timeouts if that of headers is longer. */
export function limitOf({ headersTimeout, requestTimeout }: Server, stage: Stage): number {
  const limits = [headersTimeout, requestTimeout].filter((ms) => ms > 0)
  if (stage === 'headers') return Math.min(...limits)
  return requestTimeout > 0 ? Math.max(...limits) : Infinity
}

/** Makes a plain property tell of each assignment. Returns the undo, which keeps the latest value. */
function observe(server: Server, name: string, onChange: () => void): () => void {
  const plain = Object.getOwnPropertyDescriptor(server, name)
  if (!plain?.writable || !plain.configurable) return () => {}
  const get = (): unknown => plain.value
  const set = (value: unknown): void => {
    plain.value = value
    onChange()
  }
  Object.defineProperty(server, name, { get, set })
  return () => {
    if (Object.getOwnPropertyDescriptor(server, name)?.get === get) Object.defineProperty(server, name, plain)
  }
}

/** Tells of changes to servers' timeouts. A server is only observed while somebody listens. */
export class LimitChanges {
  readonly #observed = new Map<Server, { listeners: Set<() => void>; undos: (() => void)[] }>()

  constructor(patcher: Patcher) {
    patcher.onUndo(() => this.#observed.forEach((_, server) => this.#release(server)))
  }

  /** Returns what stops it. */
  listen(server: Server, listener: () => void): () => void {
    const listeners = this.#observed.get(server)?.listeners ?? this.#observe(server)
    listeners.add(listener)
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#release(server)
    }
  }

  #observe(server: Server): Set<() => void> {
    const listeners = new Set<() => void>()
    const undos = NAMES.map((name) => observe(server, name, () => listeners.forEach((listener) => listener())))
    this.#observed.set(server, { listeners, undos })
    return listeners
  }

  #release(server: Server): void {
    for (const undo of this.#observed.get(server)?.undos ?? []) undo()
    this.#observed.delete(server)
  }
}

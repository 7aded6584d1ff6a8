import type { ChildProcess } from 'node:child_process'
import type { Readable } from 'node:stream'
import { captureSite, currentWorld, type Patcher } from '@snowglobe/core'
import { Channel, type Sender } from './channel.ts'
import { VariedWorld } from './disturbance.ts'
import { override } from './override.ts'
import { OPERATIONS } from './protocol.ts'

/** Time does not jump while one runs, so each delay is a real one. */
const MOST_DELAYED = 3
const PIPE_BYTES = 65_536
const IN_ORDER = new Set(['message', 'error', 'disconnect', 'exit', 'close'])

function delayEvents(emitter: ChildProcess, child: Sender): void {
  const channel = new Channel(child)
  const kinds: Record<string, string> = { message: `${OPERATIONS.first} message of`, exit: OPERATIONS.exit }
  override(emitter, 'emit', (emit) => (event: string, ...args: unknown[]) => {
    if (!IN_ORDER.has(event)) return emit(event, ...args)
    channel.add(kinds[event], () => emit(event, ...args))
    return emitter.listenerCount(event) > 0
  })
}

const lengthOf = (chunks: readonly Buffer[]): number => chunks.reduce((sum, { length }) => sum + length, 0)

function delayOutput(stream: Readable | null, name: string, child: Sender): void {
  if (!stream) return
  const channel = new Channel(child)
  const what = `${OPERATIONS.first} ${name} of`
  /** What has come while the last chunk is being held. A pipe gives all that waits in it to one read. */
  let waiting: Buffer[] | undefined
  override(stream, 'push', (push) => (chunk: unknown, encoding: unknown) => {
    let wantsMore = !channel.isFull
    if (Buffer.isBuffer(chunk) && waiting && lengthOf([...waiting, chunk]) <= PIPE_BYTES) {
      waiting.push(chunk)
      return wantsMore
    }
    const parts = (waiting = Buffer.isBuffer(chunk) ? [chunk] : undefined)
    channel.add(chunk === null ? undefined : what, () => {
      if (waiting === parts) waiting = undefined
      if (parts && parts.length > 1) currentWorld()?.record('joined', `${what} ${child.label}`, child.site)
      if (!stream.destroyed) wantsMore = push(parts && parts.length > 1 ? Buffer.concat(parts) : chunk, encoding)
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

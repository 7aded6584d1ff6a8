import threads, { MessagePort, type Transferable } from 'node:worker_threads'
import { callersOf, type Patcher } from '@snowglobe/core'
import { Ports } from './port-table.ts'
import { workloadHere } from './workload.ts'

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

/**
 * Watches message ports. A message to a port of this thread arrives within a turn, and one to a worker wants a reply.
 * Returns the function that the async hook `init` has to call for each new port.
 */
export function watchPorts(patcher: Patcher): (port: object, asyncId: number, init: Function) => void {
  let made: Ports | undefined
  const ports = (): Ports => (made ??= new Ports())
  patcher.onUndo(() => made?.hook.disable())
  patcher.wrap(MessagePort.prototype, 'postMessage', (original) => {
    return function postMessage(this: MessagePort, ...args: unknown[]) {
      const result = original.apply(this, args)
      workloadHere().activity++
      ports().posted(this, transferListOf(args[1]), () => isCalledByProgram(postMessage))
      return result
    }
  })
  patcher.wrap(threads, 'receiveMessageOnPort', (original) => {
    return function (this: unknown, port: MessagePort) {
      const result: unknown = original.call(this, port)
      if (result !== undefined) ports().received(port)
      return result
    }
  })
  return (port, asyncId, init) => ports().created(port, asyncId, isCalledByProgram(init))
}

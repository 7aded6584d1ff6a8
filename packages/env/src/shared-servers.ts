// A server from `beforeAll` runs in no test's async context. Only its connections tell whom it serves.
import { Server, Socket } from 'node:net'
import { contextWorld, currentWorld, isInRealContext, isStdio, runIn } from '@snowglobe/core'
import type { Patcher, PatchSet } from '@snowglobe/core'
import { followUndiciRequests } from './libraries/undici.ts'
import { aroundEmit, Callers, follow } from './socket-callers.ts'

const REQUEST_EVENTS = new Set(['request', 'checkContinue', 'upgrade', 'connect'])

function watchClients(patcher: Patcher, callers: () => Callers): void {
  const pooled = followUndiciRequests(patcher, (socket, world) => callers().note(socket, world))
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: Socket & { server?: unknown }, ...args: unknown[]) {
      if (!this.server && !isStdio(this) && !pooled.has(this)) callers().note(this, currentWorld())
      return original.apply(this, args)
    }
  })
}

/** Whether the calling context is neither a running test's nor that of `env.real()`. */
function isShared(): boolean {
  const world = contextWorld()
  return !isInRealContext() && !(world?.live && !world.outsideTests)
}

/** Makes a shared server answer each test in that test's world. */
export const sharedServers: PatchSet = {
  name: 'shared servers',
  patchNode(patcher) {
    let made: Callers | undefined
    const callers = (): Callers => (made ??= new Callers())
    const servers = new WeakSet<Server>()
    patcher.onUndo(() => made?.release())
    watchClients(patcher, callers)
    patcher.wrap(Server.prototype, 'emit', (original) => {
      return function (this: Server, ...args: [name: string, subject?: Socket & { socket?: Socket }]) {
        const [name, subject] = args
        const emit = (): unknown => original.apply(this, args)
        if (subject && (name === 'connection' || name === 'secureConnection') && isShared()) {
          servers.add(this)
          follow(subject, callers())
        }
        if (!servers.has(this)) return emit()
        // Its last connection may have closed in a finished test's world, where `afterAll` could tidy nothing.
        if (name === 'close' && contextWorld()?.live === false) return runIn(undefined, emit)
        const world = REQUEST_EVENTS.has(name) && subject?.socket && callers().behind(subject.socket)
        if (!world) return emit()
        // The parser hands on a request's body in the context of its connection.
        aroundEmit(subject, (_, emitOnRequest) => runIn(world, emitOnRequest))
        return runIn(world, emit)
      }
    })
  },
}

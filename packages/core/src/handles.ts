// Only a private handle tells whether something is unref'd, and only private fields what a socket is doing.
import type { ChildProcess } from 'node:child_process'
import type { Socket as UdpSocket } from 'node:dgram'
import type { Socket } from 'node:net'
import type { Worker } from 'node:worker_threads'
import { listen, ownSymbol, requirePrivate } from './node-internals.ts'
import type { Patcher } from './patcher.ts'

const SOCKET_FIELDS = ['_handle', '_parent', '_host', '_readableState']

/** Says whether something keeps the process alive, or nothing once it has closed. */
export type HasRef = () => boolean | undefined

function hasRefAt(holder: object | undefined, key: PropertyKey | undefined, part: string): HasRef {
  requirePrivate(holder && key && key in holder, part)
  const handle = (): { hasRef?: HasRef } | null | undefined => Reflect.get(holder, key)
  requirePrivate(!handle() || handle()!.hasRef, `hasRef() of ${part}`)
  return () => handle()?.hasRef?.()
}

/** Follows the handle of a child process. */
export function hasRefOfChild(child: ChildProcess): HasRef {
  return hasRefAt(child, '_handle', "a child process's handle")
}

/** Follows the handle of a worker thread. */
export function hasRefOfWorker(worker: Worker): HasRef {
  return hasRefAt(worker, ownSymbol(worker, 'kHandle'), "a worker's handle")
}

/** Follows the handle of a UDP socket. */
export function hasRefOfUdpSocket(socket: UdpSocket): HasRef {
  return hasRefAt(Reflect.get(socket, ownSymbol(socket, 'state symbol') ?? ''), 'handle', "a UDP socket's handle")
}

/** Whether a socket is this process's standard output or error. */
export function isStdio(socket: Socket): boolean {
  return '_isStdio' in socket
}

/** Throws unless a socket has the private fields that the fakes read. Call it as the socket connects. */
export function checkSocket(socket: Socket): void {
  for (const field of SOCKET_FIELDS) if (!(field in socket)) requirePrivate(false, `net.Socket#${field}`)
}

/** Checks, on each response, the field by which the fakes know a socket for HTTP's. */
export function checkHttpSockets(patcher: Patcher): void {
  listen<{ response: { socket?: Socket | null } }>(
    patcher,
    'http.client.response.finish',
    ({ response: { socket } }) => {
      requirePrivate(!socket || '_httpMessage' in socket, 'net.Socket#_httpMessage')
    },
  )
}

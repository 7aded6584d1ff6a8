import type { Socket as UdpSocket } from 'node:dgram'
import type { AddressInfo, Server } from 'node:net'
import { shared } from '@snowglobe/core'

export type Listener = Server | UdpSocket

/** The servers and UDP sockets of this process that have not closed. */
export const known: Set<Listener> = shared('own servers', () => new Set<Listener>())

/** Asking the system takes a call for each server and each connection. */
export const addresses: WeakMap<Listener, AddressInfo | string> = shared(
  'addresses of own servers',
  () => new WeakMap<Listener, AddressInfo | string>(),
)

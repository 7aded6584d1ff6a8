import type { Socket } from 'node:dgram'
import { captureSite, listen, type Patcher } from '@snowglobe/core'
import { Channel } from './channel.ts'
import { VariedWorld } from './disturbance.ts'
import { override } from './override.ts'
import { OPERATIONS } from './protocol.ts'

/** Lets the datagrams for a test's UDP socket be late. They keep their order, and none is lost. */
export function delayDatagrams(patcher: Patcher): void {
  listen<{ socket: Socket }>(patcher, 'udp.socket', ({ socket }) => {
    const varied = VariedWorld.current()
    if (!varied) return
    const channel = new Channel({ varied, label: varied.delays.next('UDP socket'), site: captureSite() })
    let isOpen = true
    override(
      socket,
      'close',
      (close) =>
        (...args: unknown[]) => ((isOpen = false), close(...args)),
    )
    override(socket, 'emit', (emit) => (event: string, ...args: unknown[]) => {
      if (event !== 'message') return emit(event, ...args)
      channel.add(`${OPERATIONS.first} datagram to`, () => isOpen && emit(event, ...args))
      return socket.listenerCount(event) > 0
    })
  })
}

import { io } from 'socket.io-client'

export interface Chat {
  /** Every message so far, and a line for each time that the connection was lost. */
  readonly transcript: string[]
  /** Resolves once the server has acknowledged the message. */
  say(text: string): Promise<void>
  leave(): void
}

/** Joins a room, and joins it again whenever the connection comes back. */
export function joinChat(url: string, room: string): Chat {
  const socket = io(url, { transports: ['websocket'], reconnectionDelay: 10_000, reconnectionDelayMax: 60_000 })
  const transcript: string[] = []
  socket.on('connect', () => socket.emit('join', room))
  socket.on('message', (text: string) => transcript.push(text))
  socket.on('disconnect', () => socket.active && transcript.push('(connection lost)'))
  return {
    transcript,
    say: (text) => socket.timeout(5000).emitWithAck('say', text),
    leave: () => void socket.disconnect(),
  }
}

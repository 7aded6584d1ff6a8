import { requirePrivate } from '@snowglobe/core'

type Halves = Record<'client' | 'server', { extension?: object }>

/** Throws unless msw puts a WebSocket handler's extensions where our connection looks for them. */
export function checkExtensions(handler: object): void {
  for (const extension of (handler as { extensions?: object[] }).extensions ?? []) {
    // msw's own method is asked, since a subclass may apply itself to some connections only.
    let base: { apply?(connection: Halves): void } | null = extension
    while (base && base.constructor?.name !== 'WebSocketExtension') base = Object.getPrototypeOf(base)
    if (!base) continue
    const halves: Halves = { client: {}, server: {} }
    base.apply?.call(extension, halves)
    const isApplied = halves.client.extension === extension && halves.server.extension === extension
    requirePrivate(isApplied, "a WebSocket connection's extension", { package: 'msw' })
  }
}

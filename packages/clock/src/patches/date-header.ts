import { requirePrivate, type Patcher } from '@snowglobe/core'
import { clockForReadings } from '../current.ts'

interface Outgoing {
  sendDate: boolean
  _header: string
}

let last = { second: NaN, line: '' }

function lineFor(second: number): string {
  if (second !== last.second) last = { second, line: `\r\nDate: ${new Date(second * 1000).toUTCString()}` }
  return last.line
}

/** An HTTP server takes its `Date` header from Node's internal clock. */
export function patchDateHeader(patcher: Patcher): void {
  const { OutgoingMessage } = process.getBuiltinModule('node:http')
  requirePrivate('_storeHeader' in OutgoingMessage.prototype, 'http.OutgoingMessage#_storeHeader')
  patcher.wrap(OutgoingMessage.prototype, '_storeHeader', (original) => {
    return function (this: Outgoing, ...args: unknown[]) {
      const clock = this.sendDate ? clockForReadings() : undefined
      if (!clock) return original.apply(this, args)
      this.sendDate = false
      try {
        original.apply(this, args)
      } finally {
        this.sendDate = true
      }
      requirePrivate(typeof this._header === 'string', 'http.OutgoingMessage#_header')
      if (/\r\ndate:/i.test(this._header)) return
      const line = lineFor(Math.floor(clock.time.epoch() / 1000))
      this._header = this._header.replace(/\r\nConnection: |\r\n\r\n$/, (next) => line + next)
    }
  })
}

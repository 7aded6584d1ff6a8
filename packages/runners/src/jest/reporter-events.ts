import { Patcher, requirePrivate, runReal, shared } from '@snowglobe/core'
import { requirePeer } from '../shared/running-copy.ts'
import { findJestRunner } from './stay-real.ts'

function wrapEmitter(): void {
  const { prototype } = requirePeer<{ prototype?: object }>('emittery', findJestRunner())
  requirePrivate(prototype && 'emit' in prototype, 'the emitter that calls reporters', { package: 'jest' })
  new Patcher().wrap(prototype, 'emit', (original) => {
    return function (this: unknown, ...args: unknown[]) {
      const emit = (): unknown => original.apply(this, args)
      return String(args[0]).startsWith('test-case-') ? runReal(emit) : emit()
    }
  })
}

/** In band, reporters hear of a test while its env is live. This keeps them on the real clock, disk and network. */
export function keepReporterEventsReal(): void {
  shared("Jest's reporter events", wrapEmitter)
}

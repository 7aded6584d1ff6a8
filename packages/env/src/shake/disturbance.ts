import { captureSite, real, type Supplies } from '@snowglobe/core'
import { Streams } from '@snowglobe/random'
import { parseOptions, topmost, type Settings } from '../options.ts'
import type { Sandbox } from '../sandbox.ts'
import type { Delays, Variation } from './protocol.ts'

// A latency that no user can give. It marks the operations whose latency nobody has chosen.
const UNCHOSEN = -1
const TURNS_PER_MS = 1000
const MOST_TURNS = 200

const ASK_FOR_DELAYS = { latency: { min: UNCHOSEN, max: UNCHOSEN } }

/** The shared settings under a variation. A test's own options come later, and so win. */
export function variedLayers(layers: readonly Settings[], { now, timezone, locale, listing }: Variation): Settings[] {
  const hasDisk = topmost(layers, (layer) => layer.switchable.fs) !== false
  const varied = parseOptions({ now, timezone, locale, fs: listing && hasDisk ? { listing: 'shuffled' } : undefined })
  return [{ switchable: { fs: ASK_FOR_DELAYS, net: ASK_FOR_DELAYS } }, ...layers, varied]
}

function afterTurns(turns: number, callback: () => void): () => void {
  let immediate: NodeJS.Immediate
  const wait = (left: number): void =>
    void (immediate = real.setImmediate(() => (left > 0 ? wait(left - 1) : callback())))
  wait(turns)
  return () => real.clearImmediate(immediate)
}

/** Reorders one attempt's listings and async operations. */
export class Disturbance {
  /** The delays that were applied. */
  readonly applied: Delays = {}
  readonly #variation: Variation
  readonly #counts = new Map<string, number>()

  constructor(variation: Variation) {
    this.#variation = variation
  }

  attach(sandbox: Sandbox): void {
    const { supplies, world } = sandbox
    const { delay, random } = supplies
    const { listing } = this.#variation
    if (listing) {
      const shuffle = new Streams(listing).get('listing')
      let rank = 1
      const next = listing === 'reversed' ? () => (rank -= 2 ** -30) : () => shuffle.float()
      supplies.random = (label) => (label === 'fs:listing' ? next : random(label))
    }

    const disturbed: Supplies['delay'] = (ms, what, callback, site) => {
      if (ms !== UNCHOSEN) return delay(ms, what, callback, site)
      // A local port may differ from run to run, and a delay has to find its operation again.
      const kind = what.replace(/(\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/, '$1')
      this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1)
      const name = `${kind} #${this.#counts.get(kind)}`
      const wait = this.#delayOf(name)
      const where = site ?? captureSite()
      const done = (): void => {
        world.record('done', name, where)
        callback()
      }
      if (wait > 0) this.applied[name] = wait
      if (wait >= 1 && sandbox.clock?.driver.mode !== 'manual') return delay(wait, what, done, where)
      // A request, which comes with its site, takes no turn of its own when it has no latency.
      if (wait === 0 && site) return (done(), () => {})
      return afterTurns(Math.min(MOST_TURNS, Math.round(wait * TURNS_PER_MS)), done)
    }
    supplies.delay = disturbed
  }

  #delayOf(name: string): number {
    const { delays = {} } = this.#variation
    if (!('draw' in delays)) return Object.hasOwn(delays, name) ? delays[name]! : 0
    // Draw 0 delays everything alike.
    if (delays.draw === 0) return delays.most
    const stream = new Streams(String(delays.draw)).get(name)
    const unit = delays.most < 1 ? TURNS_PER_MS : 1
    return stream.float() < 0.5 ? 0 : Math.ceil(delays.most * unit * (0.2 + 0.8 * stream.float())) / unit
  }
}

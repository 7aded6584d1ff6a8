import type { LookupAddress } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { stoppedError } from '../system-errors.ts'
import { hostTarget, type Target } from '../target.ts'
import { currentEscort, runEscorted } from './departures.ts'

/** What a lookup has found, and the two ways on from there. */
export interface Found {
  targets: Target[]
  /** Connects, to these addresses only. */
  go(targets: Target[]): void
  stop(error: Error): void
}

/** A `lookup` for Node, which calls the client's own and then lets `judge` decide on its answer. */
export function judgingLookup(
  lookup: LookupFunction,
  port: number | undefined,
  judge: (found: Found) => void,
): LookupFunction {
  return (host, options, callback) => {
    const escort = currentEscort()
    const answered = escort?.awaitLookup()
    const stop = (error: Error): void => callback(error, '')
    lookup(host, options, (error, answer, family) => {
      // A cache may answer in the context of whoever asked first.
      runEscorted(escort, () => {
        answered?.(error)
        const list: Partial<LookupAddress>[] = Array.isArray(answer) ? answer : [{ address: answer }]
        const usable = list.filter((found) => typeof found?.address === 'string' && isIP(found.address))
        // Node has an error of its own for an answer with no address.
        if (error || usable.length === 0) return callback(error, answer, family)
        const targets = usable.map(({ address }) => hostTarget(address, port))
        const go = (chosen: Target[]): void => {
          const kept = usable.filter((_, index) => chosen.includes(targets[index]!)) as LookupAddress[]
          callback(null, Array.isArray(answer) ? kept : answer, family)
        }
        judge({ targets, go, stop })
      })
    })
  }
}

/** The error of a connection that each of these addresses has refused. */
export function refusedBy(targets: Target[]): Error {
  const errors = targets.map(stoppedError)
  return errors.length === 1 ? errors[0]! : Object.assign(new AggregateError(errors), { code: 'ECONNREFUSED' })
}

import { currentFake, type Key } from '@snowglobe/core'
import type { Network } from './network.ts'

/** Finds a world's network. */
export const NETWORK: Key<Network> = 'net'

/** The network that answers the current call. */
export function currentNetwork(): Network | undefined {
  return currentFake(NETWORK)
}

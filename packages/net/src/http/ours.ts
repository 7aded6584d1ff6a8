import { isOwnServer, startingServer, wasOwnServer } from '../guard/own-servers.ts'
import { currentNetwork } from '../current.ts'
import { anotherToolIsInFront } from '../libraries/interceptors.ts'
import { mayBeMocked } from '../reach.ts'
import { isNowhere, type Target } from '../target.ts'
import { ownRequest } from './real-requests.ts'

/** Whether a client that is about to connect to `target` should get the mocks, and not just the guard. */
export function isOursToAnswer(target: Target, url: () => URL): boolean {
  const network = currentNetwork()
  if (ownRequest.making || !network || isNowhere(target) || isOwnServer(target) || anotherToolIsInFront()) return false
  // The guard fails a connection to a stopped server before it opens, as the system does, and waits for a new one.
  return !(wasOwnServer(target) || startingServer(target)) || network.allows(target) || mayBeMocked(network, url())
}

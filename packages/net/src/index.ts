import { installAlone, whenLoaded, type Fake, type Restorable, type Supplies } from '@snowglobe/core'
import type { NetControls } from './controls.ts'
import { guardDatagrams } from './guard/datagrams.ts'
import { guardDns } from './guard/dns.ts'
import { watchServers } from './guard/servers.ts'
import { guardSockets } from './guard/sockets.ts'
import { guardSyncXhr } from './guard/sync-xhr.ts'
import { interceptNodeClients, type NodeClient } from './http/clients.ts'
import { isJsdom } from './libraries/jsdom.ts'
import { adaptFetchToDom } from './libraries/jsdom-fetch.ts'
import { interceptUndici } from './libraries/undici.ts'
import { Network } from './network.ts'
import { parseNetOptions, type NetOptions, type NetSettings } from './options.ts'
import { noteOtherTools } from './libraries/interceptors.ts'
import { trackRealm } from './realms.ts'

export type { AllowRule } from './allow-rules.ts'
export type { NetControls } from './controls.ts'
export type { NetErrorCode, NetFault } from './faults.ts'
export type { Handler } from './handlers.ts'
export type { HarOptions } from './har/options.ts'
export type { NetOptions } from './options.ts'
export type { LoggedRequest } from './request-log.ts'

/** The closed network, as a fake for a world. */
export const netFake: Fake<NetSettings, Network> = {
  name: 'net',
  parse: (options) => parseNetOptions(options),
  create: (world, supplies) => new Network(world, supplies),
  patchNode(patcher) {
    noteOtherTools()
    watchServers(patcher)
    guardSockets(patcher)
    guardDatagrams(patcher)
    whenLoaded(patcher, 'dns', () => guardDns(patcher))
    for (const name of ['http', 'https'])
      whenLoaded<NodeClient>(patcher, name, (module) => interceptNodeClients(patcher, name, module))
    interceptUndici(patcher)
  },
  patchRealm(patcher, realm) {
    trackRealm(patcher, realm)
    if (isJsdom(realm)) adaptFetchToDom(patcher, realm)
    if ('XMLHttpRequest' in realm) guardSyncXhr(patcher, realm)
  },
}

/** Installs a closed network, and no other fake, until `restore()`. `supplies` may give it a clock and a seed. */
export function installNet(options: NetOptions = {}, supplies?: Partial<Supplies>): NetControls & Restorable {
  return installAlone(netFake, options, supplies)
}

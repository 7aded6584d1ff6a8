import { framesOf, type Leak } from '@snowglobe/core'

/** A handler's delay() runs on after its client has given up. If the client is still waiting, the request is the leak. */
export function isMockDelay({ what, site }: Leak): boolean {
  return what.startsWith('a setTimeout') && /[\\/]node_modules[\\/]msw[\\/]/.test(framesOf(site)[0]?.file ?? '')
}

/** The package through which msw and nock take part in every call of `connect()`. */
export const isInterceptor = (library: string): boolean => /^@mswjs[\\/]interceptors$/.test(library)

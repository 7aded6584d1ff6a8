import { createRequire } from 'node:module'
import { loadEntry, setUpJest } from './channel.ts'

type Environment = new (config: object, context: object) => { global: Record<symbol, unknown> }

function isOurs(Class: object | null): boolean {
  return (
    Class !== null && ((Class as Environment).name === 'SnowglobeEnvironment' || isOurs(Object.getPrototypeOf(Class)))
  )
}

function extend(path: string): Environment {
  const stock = /[\\/]jest-environment-(node|jsdom)[\\/]build[\\/]/.exec(path)?.[1]
  if (stock) return loadEntry(stock === 'node' ? 'jest' : 'jest/jsdom')
  const loaded = createRequire(path)(path) as Environment & { default?: Environment }
  const Base = loaded.default ?? loaded
  return isOurs(Base)
    ? Base
    : loadEntry<{ withSnowglobe(Base: Environment): Environment }>('jest/extend').withSnowglobe(Base)
}

/**
 * Stands in for the environment at `path`: `new` gives that one, with the setup and the request's settings. Call it
 * while Jest loads an environment, since only then does `require()` go through the project's transforms.
 */
export function standInFor(path: string): (config: object, context: object) => object {
  const Extended = extend(path)
  return function BroughtEnvironment(config, context) {
    const environment = new Extended(config, context)
    setUpJest(environment)
    return environment
  }
}

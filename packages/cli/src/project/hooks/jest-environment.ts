import { createRequire } from 'node:module'
import { loadEntry, setUpJest } from './channel.ts'

interface Config {
  projectConfig: { testEnvironmentOptions: { snowglobeBase: string } }
}

type Environment = new (config: Config, context: object) => { global: Record<symbol, unknown> }

const classes = new Map<string, Environment>()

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

/** Stands in for a project's environment: `new` gives that one, with the setup and the request's settings. */
export default function BroughtEnvironment(config: Config, context: object): object {
  const path = config.projectConfig.testEnvironmentOptions.snowglobeBase
  if (!classes.has(path)) classes.set(path, extend(path))
  const environment = new (classes.get(path)!)(config, context)
  setUpJest(environment)
  return environment
}

import { loadEntry, setUpJest } from './channel.ts'

interface Environment {
  global: Record<symbol, unknown>
}

type RuntimeClass = new (config: object, environment: Environment, ...rest: unknown[]) => object

const Runtime: RuntimeClass = loadEntry<RuntimeClass>('jest/runtime')

/** Gives the setup and the request's settings to a file whose comment names an environment. */
export default class BroughtRuntime extends Runtime {
  constructor(config: object, environment: Environment, ...rest: unknown[]) {
    super(config, environment, ...rest)
    setUpJest(environment)
  }
}

// A comment in a test file can overrule the config's environment, but not its runtime.
import type { JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { requirePrivate } from '@snowglobe/core'
import { requirePeer } from '../shared/running-copy.ts'
import { addWebGlobals } from '../shared/web-globals.ts'
import type { Environment } from './environment-class.ts'
import { FileSetup, makeWay, withBridge } from './file-setup.ts'
import { HOST } from './host.ts'
import { findJestRunner } from './stay-real.ts'
import { checkJestVersion } from './support.ts'

/** The class of a Jest runtime. Jest's own types are not ours to depend on. */
type RuntimeClass = new (config: object, environment: object, ...rest: unknown[]) => object

function seal(environment: Environment, config: JestEnvironmentConfig, file: string): void {
  makeWay(config)
  const prepare = environment.constructor.name === 'JSDOMEnvironment' ? addWebGlobals : undefined
  const fileSetup = new FileSetup(environment, config, file, prepare)
  const { setup, exportConditions, handleTestEvent, teardown } = environment
  Object.assign(environment, {
    async setup() {
      await setup.call(environment)
      await fileSetup.start()
    },
    exportConditions: () => withBridge(exportConditions?.call(environment)),
    handleTestEvent: (event: Circus.Event, state: Circus.State) =>
      fileSetup.handle(event, state, () => handleTestEvent?.call(environment, event, state)),
    teardown: () => fileSetup.teardown(() => teardown.call(environment)),
  })
}

checkJestVersion()
const { default: Runtime } = requirePeer<{ default: RuntimeClass }>('jest-runtime', findJestRunner())

/** Jest's runtime, which gives an env to every test of a file whose environment is not Snowglobe's. */
const SnowglobeRuntime: RuntimeClass = class extends Runtime {
  constructor(projectConfig: object, environment: object, ...rest: unknown[]) {
    // Early releases of Jest 29 give no global config.
    const [file, globalConfig = {}] = rest.slice(4)
    requirePrivate(typeof file === 'string', "the test file among a runtime's arguments", { package: 'jest' })
    const config = { projectConfig, globalConfig } as JestEnvironmentConfig
    if (!(HOST in (environment as Environment).global)) seal(environment as Environment, config, file as string)
    super(projectConfig, environment, ...rest)
  }
}

export default SnowglobeRuntime

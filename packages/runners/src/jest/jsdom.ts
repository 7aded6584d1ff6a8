import { requirePeer } from '../shared/running-copy.ts'
import { addWebGlobals } from '../shared/web-globals.ts'
import type { EnvironmentClass } from './environment-class.ts'
import { withSnowglobe } from './environment.ts'
import { checkJestVersion } from './support.ts'

checkJestVersion()
const { TestEnvironment } = requirePeer<{ TestEnvironment: EnvironmentClass }>('jest-environment-jsdom')

/** Jest's jsdom environment, with `fetch` and an env for every test. */
const SnowglobeEnvironment: EnvironmentClass = withSnowglobe(TestEnvironment, addWebGlobals)

export default SnowglobeEnvironment

import { requirePeer } from '../shared/running-copy.ts'
import type { EnvironmentClass } from './environment-class.ts'
import { withSnowglobe } from './environment.ts'
import { findJestRunner } from './stay-real.ts'
import { checkJestVersion } from './support.ts'

checkJestVersion()
const { TestEnvironment } = requirePeer<{ TestEnvironment: EnvironmentClass }>(
  'jest-environment-node',
  findJestRunner(),
)

/** Jest's Node environment, with an env for every test. */
const SnowglobeEnvironment: EnvironmentClass = withSnowglobe(TestEnvironment)

export default SnowglobeEnvironment

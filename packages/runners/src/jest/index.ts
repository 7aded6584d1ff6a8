import { findLoaded, requirePeer } from '../shared/running-copy.ts'
import type { EnvironmentClass } from './environment-class.ts'
import { withSnowglobe } from './environment.ts'

const { TestEnvironment } = requirePeer<{ TestEnvironment: EnvironmentClass }>(
  'jest-environment-node',
  findLoaded(/[\\/]jest-runner[\\/]build[\\/]/),
)

/** Jest's Node environment, with an env for every test. */
const SnowglobeEnvironment: EnvironmentClass = withSnowglobe(TestEnvironment)

export default SnowglobeEnvironment

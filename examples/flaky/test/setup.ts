import { setupTestEnv } from 'snowglobe/vitest'
import { expect } from 'vitest'

// The tests in `unsealed` have not been moved to Snowglobe. They run on the real clock, and shake brings the setup.
if (!/[\\/]unsealed[\\/]/.test(expect.getState().testPath!)) setupTestEnv()

import { setupTestEnv } from 'snowglobe/node-test'

setupTestEnv({ leaks: 'fail' })

import { setupTestEnv } from 'snowglobe/mocha'

setupTestEnv({ now: '2025-03-31T23:59:00Z' })

import { setupTestEnv } from './index.ts'

setupTestEnv()

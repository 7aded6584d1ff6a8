import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { setupFiles: ['snowglobe/vitest/setup'] } })

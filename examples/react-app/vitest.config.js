import { defineConfig } from 'vitest/config'

// Globals let Testing Library unmount after each test.
export default defineConfig({ test: { environment: 'jsdom', globals: true, setupFiles: ['snowglobe/vitest/setup'] } })

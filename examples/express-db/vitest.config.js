import { defineConfig } from 'vitest/config'

const project = (name, setupFile) => ({
  test: { name, include: [`test/${name}.test.js`], setupFiles: [setupFile], testTimeout: 30_000 },
})

export default defineConfig({
  test: { projects: [project('holds', './test/setup-database.js'), project('real-driver', './test/setup.js')] },
})

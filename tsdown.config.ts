import { fileURLToPath } from 'node:url'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))
const packages = ['core', 'clock', 'random', 'fs', 'net', 'process', 'env']

// One wide character makes V8 decode and scan a whole file at two bytes each, which costs every test file 2 ms.
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.fileName.endsWith('js')) continue
      chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
    }
  },
}

const library: UserConfig = {
  entry: {
    index: source('env/src/index.ts'),
    vitest: source('runners/src/vitest/index.ts'),
    'vitest/setup': source('runners/src/vitest/setup.ts'),
    'node-test': source('runners/src/node-test/index.ts'),
    'node-test/setup': source('runners/src/node-test/setup.ts'),
    mocha: source('runners/src/mocha/index.ts'),
    'mocha/setup': source('runners/src/mocha/setup.ts'),
    jest: source('runners/src/jest/index.ts'),
    'jest/jsdom': source('runners/src/jest/jsdom.ts'),
    'jest/extend': source('runners/src/jest/extend.ts'),
    'jest/runtime': source('runners/src/jest/runtime.ts'),
    'jest/setup': source('runners/src/jest/setup.ts'),
    'jest/bridge/index': source('runners/src/jest/bridge/index.ts'),
    'jest/bridge/msw': source('runners/src/jest/bridge/msw.ts'),
    msw: source('runners/src/msw.ts'),
  },
  format: ['esm', 'cjs'],
  target: 'node20.19',
  dts: true,
  plugins: [asciiOnly],
  logLevel: 'warn',
  // Jest loads CommonJS.
  checks: { legacyCjs: false, pluginTimings: false },
  // npm links no workspace when it builds a git install, so the packages are found by path.
  alias: {
    '@snowglobe/env/shake': source('env/src/shake/index.ts'),
    '@snowglobe/env/runner': source('env/src/runner.ts'),
    ...Object.fromEntries(packages.map((name) => [`@snowglobe/${name}`, source(`${name}/src/index.ts`)])),
  },
}

// Bundled apart, so that no test process loads any of it.
const cli: UserConfig = { ...library, entry: { cli: source('cli/src/main.ts') }, format: 'esm', dts: false }

// What the command line loads into a runner. Only Vitest's is an ES module.
const hooksFor = (format: 'esm' | 'cjs', names: string[]): UserConfig => ({
  ...cli,
  format,
  outDir: 'dist/hooks',
  clean: false,
  entry: names.map((name) => source(`cli/src/project/hooks/${name}.ts`)),
})
const hooks = [
  hooksFor('esm', ['vitest']),
  hooksFor('cjs', [
    'preload',
    'jest-environment',
    'jest-filter',
    'jest-reporter',
    'jest-runtime',
    'mocha',
    'mocha-reporter',
  ]),
]

export default defineConfig([library, cli, ...hooks]) as UserConfig[]

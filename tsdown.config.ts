import { fileURLToPath } from 'node:url'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'
import { pack } from './packages/bundle/src/pack.ts'
import { partOf } from './packages/bundle/src/parts.ts'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))
const packages = ['core', 'clock', 'random', 'fs', 'net', 'process', 'env']

const entriesOf = (paths: Record<string, string>) =>
  Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, source(path)]))

// These share one file of modules, which the loader compiles as they are used.
const packedEntries = entriesOf({
  index: 'env/src/index.ts',
  vitest: 'runners/src/vitest/index.ts',
  'vitest/setup': 'runners/src/vitest/setup.ts',
  'node-test': 'runners/src/node-test/index.ts',
  'node-test/setup': 'runners/src/node-test/setup.ts',
  mocha: 'runners/src/mocha/index.ts',
  'mocha/setup': 'runners/src/mocha/setup.ts',
  jest: 'runners/src/jest/index.ts',
  'jest/jsdom': 'runners/src/jest/jsdom.ts',
  'jest/extend': 'runners/src/jest/extend.ts',
  'jest/runtime': 'runners/src/jest/runtime.ts',
})

// These only pass on what is loaded elsewhere.
const thinEntries = entriesOf({
  'jest/setup': 'runners/src/jest/setup.ts',
  'jest/bridge/index': 'runners/src/jest/bridge/index.ts',
  'jest/bridge/msw': 'runners/src/jest/bridge/msw.ts',
  msw: 'runners/src/msw.ts',
})

const common: UserConfig = {
  target: 'node20.19',
  dts: false,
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

const typesOnly: Rolldown.Plugin = {
  name: 'types-only',
  generateBundle(_, bundle) {
    for (const name of Object.keys(bundle)) if (!/\.d\.[cm]ts$/.test(name)) delete bundle[name]
  },
}

const library: UserConfig = {
  ...common,
  entry: packedEntries,
  format: 'cjs',
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  define: { 'import.meta': 'meta' },
  outputOptions: {
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: partOf }] },
    chunkFileNames: '[name].cjs',
    exports: 'named',
    esModule: false,
    generatedCode: { symbols: false },
    comments: { jsdoc: false },
  },
  plugins: [pack()],
}
const loader: UserConfig = { ...common, entry: { loader: source('bundle/src/loader.ts') }, format: 'cjs' }
const thin: UserConfig = { ...common, entry: thinEntries, format: ['esm', 'cjs'] }
const types: UserConfig = {
  ...thin,
  entry: { ...packedEntries, ...thinEntries },
  dts: true,
  // Its code is thrown away.
  checks: { ...common.checks, emptyImportMeta: false },
  plugins: [typesOnly],
}

// Bundled apart, so that no test process loads any of it.
const cli: UserConfig = { ...common, entry: { cli: source('cli/src/main.ts') }, format: 'esm' }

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
    'worker-stalls',
  ]),
]

export default defineConfig([library, loader, thin, types, cli, ...hooks]) as UserConfig[]

// These libraries change how a whole process loads modules, so each gets one of its own.
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { link, runOk, tempFolder, writeFiles } from '../../e2e/test/support/project.ts'

const cleanups = []
afterAll(() => cleanups.forEach((cleanup) => cleanup()))

const sources = (folder) => ({
  [`${folder}/typed.ts`]: "import { one } from './one'; export const isLoaded: boolean = one === 1",
  [`${folder}/one.ts`]: 'export const one: number = 1',
  [`${folder}/plain.js`]: 'exports.isLoaded = true',
  [`${folder}/built.js`]: 'exports.stack = () => new Error().stack\n//# sourceMappingURL=built.js.map',
  [`${folder}/built.js.map`]: '{ "version": 3, "sources": ["original.ts"], "names": [], "mappings": "AAAA" }',
})
const cwd = tempFolder(
  {
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs" } }',
    ...sources('empty'),
    ...sources('faulty'),
  },
  (cleanup) => cleanups.push(cleanup),
)
link(cwd, 'snowglobe')
for (const name of ['fs-extra', 'jiti', 'pirates', 'sinon', 'source-map-support', 'ts-node', 'typescript'])
  link(cwd, name, join(import.meta.dirname, '..'))
for (const name of ['nyc', 'tsx']) link(cwd, name, join(import.meta.dirname, '../../runners'))

/** Each makes ready, and gives a function that says whether it could load a module of a folder. */
const LOADERS = {
  tsx: "require('tsx/cjs'), (at) => require(at + 'typed.ts').isLoaded",
  'ts-node': `require('ts-node').register({ transpileOnly: true, experimentalResolver: true }),
    (at) => require(at + 'typed.ts').isLoaded`,
  jiti: `globalThis.jiti = require('jiti').createJiti(__filename, { fsCache: false, tryNative: false }),
    (at) => jiti(at + 'typed.ts').isLoaded`,
  pirates: `require('pirates').addHook((code) => code.replace('isLoaded', 'isHooked')),
    (at) => require(at + 'plain.js').isHooked`,
  'source-map-support': `require('source-map-support').install(),
    (at) => require(at + 'built.js').stack().includes('original.ts')`,
  'a spy of sinon': `require('sinon').spy(require('node:fs'), 'readFileSync'), (at) => require(at + 'plain.js').isLoaded`,
  nyc: "(at) => typeof require(at + 'built.js').stack === 'function'",
}

test.each(Object.keys(LOADERS))('%s loads a module that the disk hides, or refuses to read', async (name) => {
  writeFiles(cwd, {
    'load.cjs': `const { ok } = require('node:assert'), { test } = require('node:test')
      const { createTestEnv } = require('snowglobe')
      const loads = (${LOADERS[name]})
      test('empty', () => { createTestEnv({ fs: { base: 'empty' } }); ok(loads('./empty/')) })
      test('faulty', () => { createTestEnv().fs.fail({ path: 'faulty/**', code: 'EIO' }); ok(loads('./faulty/')) })`,
  })
  const wrapper = name === 'nyc' ? 'node_modules/.bin/nyc --cache=false --silent' : ''
  const { output } = await runOk(`${wrapper} node --require snowglobe/node-test/setup load.cjs`, { cwd })
  expect(output).toContain('pass 2')
  expect(output).not.toMatch(/ENOENT|EIO/)
})

test('graceful-fs gets a warning if it was loaded before the first env, and not if after', async () => {
  const [load, start] = ["require('fs-extra')", "require('snowglobe').createTestEnv()"]
  const warningOf = async (script) => (await runOk(['node', '-e', script], { cwd })).stderr
  expect(await warningOf(`${load}; ${start}`)).toContain('graceful-fs (or fs-extra) was loaded before the first env')
  expect(await warningOf(`${start}; ${load}`)).toBe('')
})

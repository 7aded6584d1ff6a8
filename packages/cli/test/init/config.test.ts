import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { planWiring } from '../../src/init/plan.ts'
import { findTestCommand } from '../../src/project/command.ts'

const NODE = '/node_modules/jest-environment-node/build/index.js'
const JSDOM = '/node_modules/jest-environment-jsdom/build/index.js'

/** The files that listing `s.js` changes, and the lines that are left to the user. */
function wire(runner, files, { projects = [{}], args = [], setup = 's.js', words = [], startsIn = '.' } = {}) {
  const cwd = tempFolder({ 'package.json': JSON.stringify({ scripts: { test: runner } }), ...files })
  const process = { name: runner, version: '4.1.0', cwd: join(cwd, startsIn), args }
  const at = (path) => path && join(cwd, path)
  const plain = {
    runners: [process],
    tests: [],
    projects: projects.map(({ root = '.', config, rootConfig = config, ...rest }) => ({
      root: at(root),
      config: at(config),
      rootConfig: at(rootConfig),
      environment: NODE,
      runner: process,
      ...rest,
    })),
  }
  const { texts, manual } = planWiring({ runner, plain, command: findTestCommand(words, cwd) }, join(cwd, setup))
  const changed = Object.fromEntries([...texts].map(([path, text]) => [relative(cwd, path), text]))
  return manual.length > 0 ? { ...changed, manual: manual.map(({ line }) => line) } : changed
}

/** What stands between « and » is to be added. */
const before = (text) => text.replace(/«[^»]*»/g, '')
const after = (text) => text.replace(/[«»]/g, '')

describe('Vitest', () => {
  const projects = [{ config: 'vite.config.ts', setupFiles: ['a.ts'] }]

  test.each([
    "export default defineConfig({ test: { setupFiles: [«'./s.js', »'a.ts'] } })",
    "export default {« test: { setupFiles: ['./s.js'] } »}",
    'import x from "x";\nexport default { plugins: [x()]«, test: { setupFiles: ["./s.js"] }» } satisfies Config;',
    "\uFEFF// it's é😀\r\nexport default {\r\n\ttest: {\r\n\t\r\n\t\tglobals: true«,\r\n\t\tsetupFiles: ['./s.js']»,\r\n\t},\r\n}\r\n",
    "export default {\n  test: {\n    globals: true«,» // why«\n    setupFiles: ['./s.js']»\n  }\n}",
    "export default {\n  test: {\n    setupFiles: [\n      «'./s.js',\n      »'a.ts',\n    ],\n  },\n}",
    "module.exports = { test: { setupFiles: «['./s.js', »'a.ts'«]» } }",
    "const test = { setupFiles«: ['./s.js', setupFiles].flat()» }\nconst config: C = { test }\nexport default config",
    "export default defineConfig(({ mode }) => { const c = { test: { a: 1«, setupFiles: ['./s.js']» } }; return c })",
    "export default mergeConfig(base, defineConfig({ test: { a: 1«, setupFiles: ['./s.js']» } }))",
    `export default { test: { setupFiles: [«'./s.js', »'a.ts'], projects: [
      { extends: true, test: { name: 'a' } },
      { test: { root: 'web'«, setupFiles: ['../s.js']» } },
      { test: { browser: { enabled: true } } },
    ] } }`,
  ])('edits %j', (text) => {
    expect(wire('vitest', { 'vite.config.ts': before(text) }, { projects })).toEqual({ 'vite.config.ts': after(text) })
  })

  test.each([
    "export { default } from './other'",
    'export default { test: { ...shared } }',
    'export default { ...shared }',
    'export default { test: { setupFiles: ci ? a : b } }',
    'export default { test: { projects: names.map(make) } }',
    'export default () => { if (ci) return {}; return {} }',
    'export default {{{',
  ])('leaves %j to the user', (text) => {
    expect(wire('vitest', { 'vite.config.ts': text }, { projects })).toEqual({
      manual: ["test: { setupFiles: ['./s.js'] }"],
    })
  })

  test('reaches the projects in other folders', () => {
    const files = {
      'vitest.config.ts': "export default { test: { projects: ['p/*'] } }",
      'p/a/vite.config.js': 'export default {}',
    }
    const rootConfig = 'vitest.config.ts'
    const listed = [
      { root: 'p/a', config: 'p/a/vite.config.js', rootConfig },
      { root: 'p/b', rootConfig },
    ]
    expect(wire('vitest', files, { projects: listed })).toEqual({
      'p/a/vite.config.js': "export default { test: { setupFiles: ['../../s.js'] } }",
      'p/b/vitest.config.mjs': expect.stringContaining("setupFiles: ['../../s.js']"),
    })
  })
})

describe('Jest', () => {
  test.each([
    [
      'jest.config.js',
      "module.exports = next({ testEnvironment: '«snowglobe/jest/»jsdom'«, setupFiles: ['<rootDir>/s.js']» })",
      [{ environment: JSDOM }],
    ],
    [
      'package.json',
      '{ "scripts": { "test": "jest" }, "jest": { "rootDir": "src"«, "testEnvironment": "snowglobe/jest", "setupFiles": ["<rootDir>/../s.js"]» } }',
      [{ root: 'src' }],
    ],
    [
      'package.json',
      '{\n\t"scripts": { "test": "jest" }«,\n\t"jest": {\n\t\t"testEnvironment": "snowglobe/jest",\n\t\t"setupFiles": ["<rootDir>/s.js"]\n\t}»\n}\n',
      [{}],
    ],
    [
      'jest.config.ts',
      `export default { projects: [
        { setupFiles: [«'<rootDir>/s.js', »'a']«, testEnvironment: 'snowglobe/jest'» },
        { testEnvironment: '«snowglobe/jest/»jsdom'«, setupFiles: ['<rootDir>/s.js']» },
      ] }`,
      [{}, { environment: JSDOM }],
    ],
  ])('edits %s: %j', (name, text, projects) => {
    expect(wire('jest', { [name]: before(text) }, { projects })).toEqual({ [name]: after(text) })
  })

  test('changes an environment that the script names', () => {
    const files = { 'package.json': '{"scripts":{"test":"jest --env jsdom a"}}', 'jest.config.json': '{}' }
    const changed = wire('jest', files, { args: ['--env', 'jsdom', 'a'], projects: [{ environment: JSDOM }] })
    expect(changed['package.json']).toBe('{"scripts":{"test":"jest --env=snowglobe/jest/jsdom a"}}')
  })
})

describe('Mocha', () => {
  test.each([
    ['.mocharc.yml', 'exit: true«\nrequire: ./s.js\n»'],
    ['.mocharc.yml', 'require: # all\r\n«  - ./s.js\r\n»  - a.js\r\nexit: true\r\n'],
    ['.mocharc.yaml', "require: «[./s.js, »'a.js'«]» # why\n"],
    ['.mocharc.yaml', 'require: [«./s.js, »a, b]\n'],
    ['.mocharc.jsonc', '// why\n{ "require": «["./s.js", »"a"«]» } // end'],
    ['.mocharc.cjs', "module.exports = { exit: true«, require: ['./s.js']» }"],
    ['package.json', '{ "scripts": { "test": "mocha" }, "mocha": { "exit": true«, "require": ["./s.js"]» } }'],
  ])('edits %s: %j', (name, text) => {
    expect(wire('mocha', { [name]: before(text) })).toEqual({ [name]: after(text) })
  })

  test('lists a TypeScript setup after the compiler', () => {
    const text = "module.exports = { require: ['ts-node/register', «'./s.ts', »'a.ts'] }"
    expect(wire('mocha', { '.mocharc.js': before(text) }, { setup: 's.ts' })).toEqual({ '.mocharc.js': after(text) })
  })
})

test.each([
  ['mocha', 'lint && nyc mocha «--require ./s.js »-r should', 's.js'],
  ['node:test', 'c8 node «--import ./s.js »--import ./a.js --test \\"test/*.js\\"', 's.js'],
  ['node:test', 'node --import tsx «--import ./s.ts »--test', 's.ts'],
  ['node:test', 'tsx «--import ./s.ts »--test', 's.ts'],
  ['node:test', '«node --import ./s.js node_modules/borp/»borp«.js» -C', 's.js'],
])('%s: edits the script %s', (runner, script, setup) => {
  const text = `{ "scripts": { "test": "npm run unit", "unit": "${script}" } }`
  expect(wire(runner, { 'package.json': before(text) }, { setup, args: ['-r', 'should'] })).toEqual({
    'package.json': after(text),
  })
})

test('gives a script that changes its folder the path from there', () => {
  const text = '{ "scripts": { "test": "cd test && node «--import ../s.js »--test" } }'
  const changed = wire('node:test', { 'package.json': before(text) }, { startsIn: 'test' })
  expect(changed).toEqual({ 'package.json': after(text) })
})

import fs from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './support/project.ts'

// Whatever is released has to keep working, so a change here must be meant.
test('the exports', async () => {
  const { exports } = createRequire(import.meta.url)(join(ROOT, 'package.json'))
  const names = {}
  for (const [entry, target] of Object.entries(exports).filter(([name]) => name !== './package.json')) {
    const types = fs.readFileSync(
      join(ROOT, (target.import ?? target.require).replace(/\.([mc])js$/, '.d.$1ts')),
      'utf8',
    )
    const listed = [...types.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, list]) => list.split(','))
    const declared = [...types.matchAll(/^export (?:declare )?(?:function|const|class|interface|type) (\w+)/gm)].map(
      ([, name]) => name,
    )
    names[entry] = [...new Set([...listed.map((name) => name.trim().split(' ').at(-1)), ...declared])]
      .filter(Boolean)
      .sort()
      .join(' ')
  }
  expect(names).toMatchInlineSnapshot(`
    {
      ".": "AllowRule ClockControls ClockMode ClockOptions ControlsOf CustomFake Duration ErrorCode FakeDefinition FileEntry Files FsChanges FsControls FsFault FsOperation FsOptions Handler HarOptions Instant Latency LeakPolicy LoggedRequest NetControls NetErrorCode NetFault NetOptions PathPattern PendingTimer RandomControls RandomOptions Seed SetupOptions SetupOverride Snapshot SnowglobeError StableOptions TestEnv TestEnvOptions WaitOptions createTestEnv currentEnv defineFake withTestEnv",
      "./jest": "default",
      "./jest/extend": "withSnowglobe",
      "./jest/jsdom": "default",
      "./jest/runtime": "default",
      "./jest/setup": "setupTestEnv",
      "./mocha": "setupTestEnv",
      "./mocha/setup": "",
      "./msw": "",
      "./node-test": "setupTestEnv",
      "./node-test/setup": "",
      "./vitest": "setupTestEnv",
      "./vitest/setup": "",
    }
  `)
})

test('the root package depends on just what the packages that it bundles do', () => {
  const dependenciesOf = (file) =>
    Object.entries(JSON.parse(fs.readFileSync(join(ROOT, file), 'utf8')).dependencies ?? {})
  const bundled = fs.globSync('packages/*/package.json', { cwd: ROOT }).flatMap(dependenciesOf)
  expect(Object.fromEntries(dependenciesOf('package.json'))).toEqual(
    Object.fromEntries(bundled.filter(([name]) => !name.startsWith('@snowglobe/'))),
  )
})

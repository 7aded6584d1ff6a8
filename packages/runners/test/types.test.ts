import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, ROOT, run } from '../../e2e/test/support/project.ts'
import { project } from './support/runners.ts'

const SOURCE = `import { createTestEnv, currentEnv, defineFake, withTestEnv, type ControlsOf } from 'snowglobe'
import { setupTestEnv as jest } from 'snowglobe/jest/setup'
import { setupTestEnv as mocha } from 'snowglobe/mocha'
import { setupTestEnv as nodeTest } from 'snowglobe/node-test'
import { http } from 'snowglobe/msw'
import Environment from 'snowglobe/jest'

const db = defineFake({ name: 'db', setup: async () => ({ rows: [1] }), teardown: ({ rows }) => rows.pop() })
const flags = defineFake({ name: 'flags', setup: () => new Set<string>() })
for (const setup of [jest, mocha, nodeTest]) setup({ fakes: [db, flags], net: { handlers: [http.get('/', () => {})] } })
export const rows: number[] = createTestEnv({ fakes: [db, flags] }).db.rows
export const size: Promise<number> = withTestEnv({ fakes: [db] }, (env) => env.db.rows.length)
// @ts-expect-error
createTestEnv({ seed: 1 }).db
// @ts-expect-error
createTestEnv({ fakes: [db] }).db.columns
declare module 'snowglobe' {
  interface TestEnv extends ControlsOf<[typeof flags]> {}
}
export const isOn: boolean = currentEnv().flags.has('a')
export class Own extends Environment {
  override async setup() { await super.setup(); this.global.answer = 42 }
}`

test('custom fakes are typed on the env, and each entry has types for import and require', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: ['node'] }
  const cwd = project({
    'a.mts': SOURCE,
    'b.cts': SOURCE,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['a.mts', 'b.cts'] }),
  })
  link(cwd, '@types/node')
  expect(await run([join(ROOT, 'node_modules/.bin/tsc')], { cwd })).toMatchObject({ code: 0, output: '' })
})

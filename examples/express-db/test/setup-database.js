// The date is pinned first, since Postgres sets alarms by it.
import './setup.js'
import { PGlite } from '@electric-sql/pglite'
import { defineFake } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { SCHEMA } from '../src/schema.js'

const postgres = await PGlite.create()
await postgres.exec(SCHEMA)

/** A real Postgres as `env.db`. What a test changes is rolled back when it ends. */
const database = defineFake({
  name: 'db',
  async setup() {
    await postgres.exec('begin')
    return postgres
  },
  teardown: (db) => db.exec('rollback'),
})

setupTestEnv({ fakes: [database] })

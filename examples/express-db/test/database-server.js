// A Postgres server on a free port of the loopback interface. It tells its parent the address.
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { SCHEMA } from '../src/schema.js'

const db = await PGlite.create()
await db.exec(SCHEMA)
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 5 })
await server.start()
process.send(server.getServerConn())
process.on('disconnect', () => process.exit())

import Redis from 'ioredis'
import pg from 'pg'
import { endPool, startServers } from '../../clock/test/services/servers.mjs'

// Longer than the silence that ends a reply in a protocol which the clock cannot read.
const PAUSE_SECONDS = 0.07

/** Starts Postgres and Redis. Each request gets its first bytes at once, and the rest after a pause. */
export async function startServices() {
  const servers = await startServers()
  const postgres = (options) => {
    const pool = new pg.Pool({ ...options, max: 1, idleTimeoutMillis: 0 })
    const ask = () => pool.query(`drop table if exists absent; select pg_sleep(${PAUSE_SECONDS})`)
    return { ask, close: () => endPool(pool) }
  }
  const redis = (options) => {
    const client = new Redis(options)
    const ask = () => Promise.all([client.incr('count'), client.blpop('nothing', PAUSE_SECONDS)])
    return { ask, close: () => client.quit() }
  }
  const clients = [
    postgres(servers.postgres),
    postgres(servers.postgresTls),
    redis(servers.redis),
    redis(servers.redisTls),
  ]
  await Promise.all(clients.map(({ ask }) => ask()))
  return {
    /** Every other run goes through TLS. */
    requestsOf: (run) => ({ Postgres: clients[run % 2].ask, Redis: clients[2 + (run % 2)].ask }),
    stop: () => Promise.all(clients.map(({ close }) => close())).finally(servers.stop),
  }
}

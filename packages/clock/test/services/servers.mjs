// A Postgres and a Redis of our own, on free ports of loopback, with their files in a temp folder.
import { execFile, spawn } from 'node:child_process'
import { on, once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

const host = '127.0.0.1'
const DEBIAN_POSTGRES = '/usr/lib/postgresql'
const PASSWORD = 'snowglobe'
const TRIES = 3

function find(program) {
  const versions = fs.existsSync(DEBIAN_POSTGRES) ? fs.readdirSync(DEBIAN_POSTGRES).sort((a, b) => b - a) : []
  const folders = [...versions.map((it) => join(DEBIAN_POSTGRES, it, 'bin')), ...process.env.PATH.split(delimiter)]
  const path = folders.map((folder) => join(folder, program)).find((candidate) => fs.existsSync(candidate))
  if (path) return path
  throw new Error(`${program} was not found. On Debian: apt-get install postgresql redis-server openssl`)
}

const run = (program, args, options) => promisify(execFile)(find(program), args, options)

/** Postgres refuses to run as root. */
async function unprivileged() {
  if (process.getuid() !== 0) return {}
  const id = async (flag) => Number((await run('id', [flag, 'nobody'])).stdout)
  return { uid: await id('-u'), gid: await id('-g') }
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, host))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

/** Another program may take a port between our look and the server's start, so it tries again. */
async function serve({ program, argsFor, ready, options, children }) {
  let log = ''
  for (let left = TRIES; left > 0; left--) {
    const ports = await freePorts(2)
    const child = spawn(find(program), argsFor(...ports.map(String)), { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
    children.push(child)
    log = ''
    const isReady = await new Promise((resolve, reject) => {
      for (const output of [child.stdout, child.stderr]) {
        output.on('data', (data) => log.includes(ready) || ((log += data).includes(ready) && resolve(true)))
      }
      child.on('close', () => resolve(false)).on('error', reject)
    })
    if (isReady) return ports
  }
  throw new Error(`${program} did not start:\n${log}`)
}

async function startPostgres(options, children) {
  await run('initdb', ['-D', 'data', '--no-sync', '-U', 'postgres', '-A', 'trust', '--locale=C', '-E', 'UTF8'], options)
  const rules = `host all guarded ${host}/32 scram-sha-256\nhost all all ${host}/32 trust\nlocal all all trust\n`
  fs.writeFileSync(join(options.cwd, 'data/pg_hba.conf'), rules)
  const settings = {
    listen_addresses: host,
    unix_socket_directories: options.cwd,
    fsync: 'off',
    ssl: 'on',
    ssl_cert_file: join(options.cwd, 'cert.pem'),
    ssl_key_file: join(options.cwd, 'key.pem'),
  }
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
  const argsFor = (port) => ['-D', 'data', '-p', port, ...flags]
  const [port] = await serve({ program: 'postgres', argsFor, ready: 'ready to accept connections', options, children })
  const addUser = `create role guarded login superuser password '${PASSWORD}'`
  await run('psql', ['-X', '-h', host, '-p', String(port), '-U', 'postgres', '-c', addUser], options)
  return port
}

function startRedis(options, children) {
  const flags = `--bind ${host} --tls-cert-file cert.pem --tls-key-file key.pem --tls-auth-clients no --hz 100`.split(
    ' ',
  )
  const argsFor = (port, tlsPort) => ['--port', port, '--tls-port', tlsPort, '--save', '', ...flags]
  return serve({ program: 'redis-server', argsFor, ready: 'Ready to accept connections', options, children })
}

/** pg's own `end()` resolves while its connections still close, and a server that stops then sends them an error. */
export async function endPool(pool) {
  const closings = on(pool, 'remove')
  const open = pool.totalCount
  await pool.end()
  for (let closed = 0; closed < open; closed++) await closings.next()
  await closings.return()
}

/** Starts both servers, and gives the clients' options for each way to reach them. Call `stop()` afterwards. */
export async function startServers() {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'snowglobe-services-'))
  const user = await unprivileged()
  if (user.uid) fs.chownSync(cwd, user.uid, user.gid)
  const options = { ...user, cwd, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  const children = []
  function abandon() {
    for (const child of children) child.kill('SIGINT')
    fs.rmSync(cwd, { recursive: true, force: true, maxRetries: 3 })
  }
  async function stop() {
    const running = children.filter((child) => child.exitCode === null && child.signalCode === null)
    await Promise.all(running.map((child) => child.kill('SIGINT') && once(child, 'exit')))
    process.off('exit', abandon)
    abandon()
  }
  process.on('exit', abandon)

  try {
    const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem'
    const subject = `-subj /CN=localhost -addext subjectAltName=IP:${host},DNS:localhost`
    await run('openssl', `req -x509 ${key} ${subject} -out cert.pem`.split(' '), options)
    const trust = { ca: fs.readFileSync(join(cwd, 'cert.pem'), 'utf8') }
    const postgres = { host, port: await startPostgres(options, children), user: 'postgres', database: 'postgres' }
    const [port, tlsPort] = await startRedis(options, children)
    return {
      postgres,
      postgresTls: { ...postgres, user: 'guarded', password: PASSWORD, ssl: trust },
      postgresUnix: { ...postgres, host: cwd },
      redis: { host, port },
      redisTls: { host, port: tlsPort, tls: trust },
      stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}

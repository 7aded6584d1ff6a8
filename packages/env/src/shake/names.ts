import os from 'node:os'

const LOCAL_PORT = /(\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/
/** In a path it may be a port, a pid or a date. */
const LONG_NUMBER = /\d{4,}/g
/** Suites number a folder for each test, so that a repeat gets another. */
const COUNTER = /(?<=[\\/_-])\d+(?=$|[\\/])/g

/** An operation's name with no local port, which is how the first release's replay lines have it. */
export const withoutPort = (what: string): string => what.replace(LOCAL_PORT, '$1')

// Each of the runs that go at one time has a temp folder of its own, and the project may be inside one of them.
function withoutFolders(what: string): string {
  const folders = [
    { path: os.tmpdir(), name: '$TMPDIR' },
    { path: process.cwd(), name: '.' },
  ].sort((a, b) => b.path.length - a.path.length)
  return folders.reduce(
    (text, { path, name }) => text.replaceAll(` ${path}/`, ` ${name}/`).replaceAll(` ${path}\\`, ` ${name}\\`),
    what,
  )
}

/** An operation's name without what differs from run to run, since a delay has to find its operation again. */
export function lastingName(what: string): string {
  if (what.includes('://')) return withoutPort(what)
  return withoutFolders(what)
    .replace(LONG_NUMBER, 'N')
    .replace(COUNTER, 'N')
    .replace(new RegExp(`(?<![\\da-f])${process.pid}(?![\\da-f])`, 'g'), 'N')
}

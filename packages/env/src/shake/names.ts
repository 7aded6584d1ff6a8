import os from 'node:os'

const LOCAL_PORT = /(\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/
const OWN_PID = new RegExp(`(?<![\\da-f])${process.pid}(?![\\da-f])`, 'g')

/** An operation's name without what differs from run to run, since a delay has to find its operation again. */
export function lastingName(what: string): string {
  // Each of the runs that go at one time has a temp folder of its own.
  const temp = ` ${os.tmpdir()}`
  return what
    .replaceAll(`${temp}/`, ' $TMPDIR/')
    .replaceAll(`${temp}\\`, ' $TMPDIR\\')
    .replace(LOCAL_PORT, '$1')
    .replace(OWN_PID, 'PID')
}

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130

/** A signal that aborts on Ctrl-C, or when the process is told to end. */
export function interruption(): AbortSignal {
  const stopper = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stopper.abort('Interrupted'))
  return stopper.signal
}

/** A function on the stack. */
interface Caller {
  /** Empty for native code. */
  file: string
  name: string | undefined
}

function parseFrame(line: string): Caller {
  const [, name, file = ''] = /^\s+at (?:async )?(?:(?:\S*\.)?([^\s.]+)[^(]* \()?(.+?):\d+:\d+\)?$/.exec(line) ?? []
  return { file, name }
}

/** The callers of `entry`, innermost first. Raw frames are read, since formatting a stack may read source maps. */
export function callersOf(entry: Function, depth: number): Caller[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite[] | string } = {}
  try {
    Object.assign(Error, { stackTraceLimit: depth, prepareStackTrace: (_: Error, frames: unknown) => frames })
    Error.captureStackTrace(holder, entry)
    const { stack = [] } = holder
    // While one stack is being formatted, as when a runner loads a source map for it, V8 gives any other as text.
    if (typeof stack === 'string') return stack.split('\n').slice(1).map(parseFrame)
    return stack.map((frame) => ({ file: frame.getFileName() ?? '', name: frame.getFunctionName() ?? undefined }))
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

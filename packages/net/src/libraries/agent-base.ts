/** More than we put between `https.request()` and an agent. */
const OUR_FRAMES = 16

/** agent-base, under most proxy agents, tells HTTPS from HTTP by looking for `node:https` in a stack trace. */
export function withRoomOnStack<T>(callAgent: () => T): T {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = stackTraceLimit + OUR_FRAMES
  try {
    return callAgent()
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

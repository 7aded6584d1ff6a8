import { messageOf } from '@snowglobe/core'

/** Whether an error says that a snapshot has not been written yet, which a shake must not do. */
export function isMissingSnapshot(error: unknown): boolean {
  const message = messageOf(error)
  // Vitest has one message for a snapshot that differs and for one that is missing.
  const { expected = 'undefined' } = Object(error) as { expected?: unknown }
  return /^Snapshot `.*` mismatched/.test(message)
    ? expected === 'undefined'
    : /New snapshot was .*not written|Missing snapshots can be generated/.test(message)
}

import { shared, unfaked } from '@snowglobe/core'
import { Probe } from './shake/probe.ts'
import { FOLDER_VARIABLE } from './shake/protocol.ts'
import { REPLAY_VARIABLES } from './shake/replay-variables.ts'

/** The probe, if this process was started by shake or by one of its replay lines. */
export function currentProbe(): Probe | undefined {
  return shared('shake probe', () => {
    const isAsked = [FOLDER_VARIABLE, ...REPLAY_VARIABLES].some((name) => process.env[name])
    return isAsked ? unfaked(() => new Probe()) : undefined
  })
}

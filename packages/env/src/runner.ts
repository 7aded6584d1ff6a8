// What a runner's adapter is built from. None of it is public API.
export type { TestEnvOptions } from './options.ts'
export { Session, type SessionPlace } from './session.ts'
export { escapeRegExp } from './shell.ts'
export type { Outcome, TestIdentity, TestRun } from './test-run.ts'
export { Probe, type Placement } from './shake/probe.ts'

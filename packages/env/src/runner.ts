// What a runner's adapter is built from. None of it is public API.
export type { FileScope } from './file-scope.ts'
export { warnOfLeftovers } from './leaks/verdict.ts'
export { readStart, type Start } from './node-start.ts'
export { parseSetup, type SetupLayer, type SetupOptions } from './setup-options.ts'
export { Session, type SessionPlace } from './session.ts'
export { escapeRegExp } from './shell.ts'
export type { Outcome, TestIdentity, TestRun } from './test-run.ts'
export { Probe, type Placement } from './shake/probe.ts'

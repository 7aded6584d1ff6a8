// What a runner's adapter is built from. None of it is public API.
export type { TestEnvOptions } from './options.ts'
export { appendReport } from './report.ts'
export { Session } from './session.ts'
export { escapeRegExp } from './shell.ts'
export type { TestIdentity, TestRun } from './test-run.ts'

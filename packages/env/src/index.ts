export type {
  ClockControls,
  ClockMode,
  ClockOptions,
  Instant,
  PendingTimer,
  StableOptions,
  WaitOptions,
} from '@snowglobe/clock'
export type { Duration, ErrorCode, Latency, SnowglobeError } from '@snowglobe/core'
export type {
  FileEntry,
  Files,
  FsChanges,
  FsControls,
  FsFault,
  FsOperation,
  FsOptions,
  PathPattern,
  Snapshot,
} from '@snowglobe/fs'
export type {
  AllowRule,
  Handler,
  HarOptions,
  LoggedRequest,
  NetControls,
  NetErrorCode,
  NetFault,
  NetOptions,
} from '@snowglobe/net'
export type { RandomControls, RandomOptions, Seed } from '@snowglobe/random'
export { createTestEnv, currentEnv, withTestEnv } from './create.ts'
export { defineFake, type ControlsOf, type CustomFake, type FakeDefinition } from './custom/define.ts'
export type { LeakPolicy } from './leaks/verdict.ts'
export type { TestEnvOptions } from './options.ts'
export type { SetupOptions, SetupOverride } from './setup-options.ts'
export type { TestEnv } from './test-env.ts'

export { installAlone, type Restorable } from './alone.ts'
export { tieWebCrypto, whenLoaded, whenRead } from './builtins.ts'
export { callersOf } from './callers.ts'
export { connectOptionsOf, isForHttpAgent, type ConnectOptions } from './connect-options.ts'
export type { Disturbance } from './disturbance.ts'
export {
  drawLatency,
  formatDuration,
  parseDuration,
  parseLatency,
  type Duration,
  type Latency,
  type LatencyRange,
} from './duration.ts'
export {
  conflict,
  invalidOption,
  listLines,
  messageOf,
  show,
  SnowglobeError,
  throwAll,
  unsupported,
  type ErrorCode,
} from './errors.ts'
export { realSupplies, type Fake, type FakeInstance, type Leak, type Supplies, type TestFailure } from './fake.ts'
export { FileWorld } from './file-world.ts'
export {
  checkHttpSockets,
  checkSocket,
  hasRefOfChild,
  hasRefOfUdpSocket,
  hasRefOfWorker,
  isStdio,
  type HasRef,
} from './handles.ts'
export {
  attachRealm,
  holdPatches,
  installPatches,
  leavePatchesInPlace,
  repairPatches,
  type PatchSet,
  type Realm,
} from './installation.ts'
export { isFirstInRun } from './once-in-run.ts'
export {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkKeys,
  editDistance,
  isRecord,
  nearest,
} from './options.ts'
export { loadPackage } from './packages.ts'
export { Patcher, type AnyFunction } from './patcher.ts'
export { processStatus } from './process-status.ts'
export { isStandIn, rawHandle, type StreamHandle } from './raw-handle.ts'
export {
  contextWorld,
  currentFake,
  currentWorld,
  enter,
  isInRealContext,
  liveWorlds,
  outsideWorld,
  runIn,
  runReal,
  strayOrigin,
  unfaked,
} from './routing.ts'
export {
  captureSite,
  describeFrame,
  describeSite,
  firstSiteOf,
  framesOf,
  giveNoSite,
  inDependency,
  pointAt,
  withSite,
  type Frame,
  type Site,
} from './site.ts'
export { sleepSync } from './sleep-sync.ts'
export type { Key } from './slots.ts'
export { real, shared, type RealBuiltins } from './state.ts'
export type { TimelineEvent } from './timeline.ts'
export { whenClosed } from './when-closed.ts'
export { World, type Ending, type RealWork } from './world.ts'
export { listen, ownSymbol, requirePrivate } from './node-internals.ts'
export { decodeText } from './text.ts'
export { announceImport, namePlaces, runnerPlaces, type ImportListener } from './places.ts'

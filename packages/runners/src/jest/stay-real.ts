// Jest's own work shares a process with the tests, and often a moment too. All of it has to stay off the fakes.
import type { Config } from '@jest/types'
import {
  announceImport,
  callersOf,
  contextWorld,
  Patcher,
  real,
  requirePrivate,
  runReal,
  shared,
  unfaked,
} from '@snowglobe/core'
import type { AnyFunction, PatchSet, Realm } from '@snowglobe/core'
import { findLoaded, requirePeer } from '../shared/running-copy.ts'

// Its fake timers work for the test, and start at the test's date.
const JEST_FILE = /[\\/]node_modules[\\/](jest-[\w-]+|@jest)[\\/](?!fake-timers)/

/** A module of the Jest that is running, from which its other packages resolve. */
export function findJestRunner(): string | undefined {
  return findLoaded(/[\\/]jest-runner[\\/]build[\\/]/)
}

function isCalledByJest(entry: AnyFunction): boolean {
  return JEST_FILE.test(callersOf(entry, 1)[0]?.file ?? '')
}

function realForJest(original: AnyFunction): AnyFunction {
  return function entry(this: unknown, ...args: unknown[]) {
    const call = (): unknown => original.apply(this, args)
    return !contextWorld() && isCalledByJest(entry) ? unfaked(call) : call()
  }
}

/** In band, the timer of Jest's status line would move the clock of the running test, and be dropped with it. */
export const jestClock: PatchSet = {
  name: "Jest's own clock",
  patchNode(patcher) {
    patcher.wrap(globalThis, 'setTimeout', realForJest)
    patcher.wrap(Date, 'now', realForJest)
  },
}

/** Jest's runner takes the timers for its timeouts from the test's realm as it loads. Returns the undo. */
export function lendRealTimers(realm: Realm): () => void {
  const patcher = new Patcher()
  patcher.define(realm, 'setTimeout', { value: (...args: Parameters<typeof setTimeout>) => real.setTimeout(...args) })
  patcher.define(realm, 'clearTimeout', { value: (timer: NodeJS.Timeout) => real.clearTimeout(timer) })
  return () => void patcher.undo()
}

interface TransformPackage {
  createScriptTransformer(config: Config.ProjectConfig): Promise<object>
}

/** The prototype of Jest's transformer. The class is not exported, so an instance has to show it. */
export async function transformerPrototype(config: Config.ProjectConfig): Promise<object> {
  const { createScriptTransformer } = requirePeer<TransformPackage>('@jest/transform', findJestRunner())
  return Object.getPrototypeOf(await createScriptTransformer({ ...config, transform: [] }))
}

async function wrapTransformer(config: Config.ProjectConfig): Promise<void> {
  const prototype = await transformerPrototype(config)
  const patcher = new Patcher()
  for (const [name, leave] of [
    ['transform', unfaked],
    ['transformJson', unfaked],
    ['transformAsync', runReal],
  ] as const) {
    requirePrivate(name in prototype, `${name}() of its transformer`, { package: 'jest' })
    patcher.wrap(prototype, name, (original) => {
      return function (this: unknown, ...args: unknown[]) {
        return leave(() => original.apply(this, args))
      }
    })
  }
}

// Jest has a resolver of its own, which looks at the real disk.
function wrapResolver(): void {
  const { prototype } = requirePeer<{ default: Function }>('jest-resolve', findJestRunner()).default
  for (const name of ['resolveModuleFromDirIfExists', 'resolveModuleFromDirIfExistsAsync']) {
    requirePrivate(prototype[name], `Resolver.prototype.${name}`, { package: 'jest' })
    new Patcher().wrap(prototype, name, (original) => {
      return function (this: unknown, ...args: [folder: string, specifier: string]) {
        announceImport(args[1], args[0], false)
        return original.apply(this, args)
      }
    })
  }
}

/** A module that a test loads is compiled there and then, with the project's Babel config and Jest's cache. */
export function keepTransformsReal(config: Config.ProjectConfig): Promise<void> {
  shared("Jest's resolver", wrapResolver)
  return shared("Jest's transformer", () => wrapTransformer(config))
}

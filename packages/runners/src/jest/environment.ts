import { createRequire } from 'node:module'
import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { attachRealm, installPatches, throwAll, unfaked, type Realm } from '@snowglobe/core'
import * as api from '@snowglobe/env'
import { parseSetup, Session } from '@snowglobe/env/runner'
import { CircusListener } from './circus.ts'
import type { EnvironmentClass } from './environment-class.ts'
import { HOST, type Host } from './host.ts'
import { nameJestPlaces } from './places.ts'
import { keepReporterEventsReal } from './reporter-events.ts'
import { jestClock, keepTransformsReal, lendRealTimers } from './stay-real.ts'
import { checkJestVersion, silentRunner, usesCircus } from './support.ts'

const STATE = Symbol.for('snowglobe')
const TIMERS = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval']

/** Ends the setup of the file before. Jest tears down no environment whose `setupFiles` have thrown. */
let endPrevious: (() => unknown[]) | undefined

function lend(realm: Realm, session: Session): void {
  const host: Host = {
    api: { ...api },
    loadMsw: () => ({ ...unfaked(() => createRequire(import.meta.url)('msw') as typeof import('msw')) }),
    setupTestEnv: (options) => session.configure(parseSetup(options)),
  }
  // Getters, because Jest empties every object that is the value of a global when the file ends.
  Object.defineProperty(realm, HOST, { get: () => host, configurable: true })
  Object.defineProperty(realm, STATE, { get: () => Reflect.get(globalThis, STATE), configurable: true })
}

/** Extends one of Jest's environments. `prepare` sees its realm before any patch. */
export function withSnowglobe(Base: EnvironmentClass, prepare?: (realm: Realm) => void): EnvironmentClass {
  return class SnowglobeEnvironment extends Base {
    readonly #listener: CircusListener
    readonly #project: JestEnvironmentConfig['projectConfig']
    readonly #end: () => unknown[]
    #hasHeardEvents = false
    #takeBackTimers: (() => void) | undefined

    // Here and not in `setup()`, which Jest calls after the `setupFiles`.
    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      endPrevious?.()
      checkJestVersion()
      if (config.projectConfig.testRunner.includes('jest-jasmine2')) throw silentRunner(config.projectConfig)
      super(config, context)
      this.#project = config.projectConfig
      const realm = this.global
      // Jest copies Node's globals on first use, and must find the real ones.
      for (const name of TIMERS) Reflect.get(realm, name)
      prepare?.(realm)
      nameJestPlaces(config, context.testPath)
      const session = new Session({ root: config.projectConfig.rootDir, file: context.testPath }, [])
      installPatches([jestClock])
      const detach = attachRealm(realm)
      this.#end = endPrevious = () => {
        endPrevious = undefined
        return [...detach(), ...session.end()]
      }
      lend(realm, session)
      this.#listener = new CircusListener(session, context.testPath, config)
    }

    override async setup(): Promise<void> {
      await super.setup()
      await keepTransformsReal(this.#project)
      keepReporterEventsReal()
      this.#takeBackTimers = lendRealTimers(this.global)
    }

    // The condition sends `snowglobe` and `snowglobe/msw` to their bridges.
    override exportConditions(): string[] {
      return [...super.exportConditions(), 'snowglobe-jest']
    }

    override handleTestEvent(event: Circus.Event, state: Circus.State): void | Promise<void> {
      this.#hasHeardEvents = true
      if (event.name === 'setup') this.#takeBackTimers?.()
      return this.#listener.handle(event, state)
    }

    override async teardown(): Promise<void> {
      const errors = this.#end()
      await super.teardown()
      if (!this.#hasHeardEvents && !usesCircus(this.#project)) errors.push(silentRunner(this.#project))
      throwAll(errors)
    }
  } as EnvironmentClass
}

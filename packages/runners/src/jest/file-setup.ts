import type { JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { attachRealm, installPatches, loadPackage, throwAll, type Realm } from '@snowglobe/core'
import * as api from '@snowglobe/env'
import { parseSetup, Session } from '@snowglobe/env/runner'
import { CircusListener } from './circus.ts'
import type { Environment } from './environment-class.ts'
import { HOST, type Host } from './host.ts'
import { takeOverFromLegacyTimers } from './legacy-timers.ts'
import { nameJestPlaces } from './places.ts'
import { keepReporterEventsReal } from './reporter-events.ts'
import { jestClock, keepTransformsReal, lendRealTimers } from './stay-real.ts'
import { checkJestVersion, silentRunner, usesCircus } from './support.ts'

const STATE = Symbol.for('snowglobe')
const TIMERS = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval']

/** Adds the export condition that sends `snowglobe` and `snowglobe/msw` to their bridges. */
export const withBridge = (conditions: string[] = []): string[] => [...conditions, 'snowglobe-jest']

/** The setup of the file before. Jest tears down no environment whose `setupFiles` have thrown. */
let previous: FileSetup | undefined

function lend(realm: Realm, session: Session): void {
  const host: Host = {
    api: { ...api },
    loadMsw: () => ({ ...loadPackage<typeof import('msw')>('msw', import.meta.url) }),
    setupTestEnv: (options) => session.configure(parseSetup(options)),
  }
  // Getters, because Jest empties every object that is the value of a global when the file ends.
  Object.defineProperty(realm, HOST, { get: () => host, configurable: true })
  Object.defineProperty(realm, STATE, { get: () => Reflect.get(globalThis, STATE), configurable: true })
}

/** Ends what the file before has left, and throws if this Jest cannot be served. */
export function makeWay({ projectConfig }: JestEnvironmentConfig): void {
  previous?.end()
  checkJestVersion()
  if (projectConfig.testRunner.includes('jest-jasmine2')) throw silentRunner(projectConfig)
}

/** The setup of one test file, in the realm of any environment. It has to exist before the `setupFiles` run. */
export class FileSetup {
  readonly #environment: Environment
  readonly #project: JestEnvironmentConfig['projectConfig']
  readonly #session: Session
  readonly #listener: CircusListener
  readonly #detach: () => unknown[]
  #hasHeardEvents = false
  #takeBackTimers: (() => void) | undefined

  /** `prepare` sees the realm before any patch. */
  constructor(environment: Environment, config: JestEnvironmentConfig, file: string, prepare?: (realm: Realm) => void) {
    const realm = environment.global
    this.#environment = environment
    this.#project = config.projectConfig
    // Jest copies Node's globals on first use, and must find the real ones.
    for (const name of TIMERS) Reflect.get(realm, name)
    prepare?.(realm)
    nameJestPlaces(config, file)
    this.#session = new Session({ root: this.#project.rootDir, file }, [])
    installPatches([jestClock])
    this.#detach = attachRealm(realm)
    // oxlint-disable-next-line typescript/no-this-alias
    previous = this
    lend(realm, this.#session)
    this.#listener = new CircusListener(this.#session, file, config)
  }

  /** Follows the environment's own `setup()`. */
  async start(): Promise<void> {
    await keepTransformsReal(this.#project)
    keepReporterEventsReal()
    takeOverFromLegacyTimers(this.#environment)
    this.#takeBackTimers = lendRealTimers(this.#environment.global)
  }

  /** Takes an event, and then calls `own`, the handler that the environment has for it. */
  handle(event: Circus.Event, state: Circus.State, own: () => void | Promise<void>): void | Promise<void> {
    this.#hasHeardEvents = true
    if (event.name === 'setup') this.#takeBackTimers?.()
    // Jest does not await the events that declare tests.
    const first = this.#listener.handle(event, state)
    return first ? first.then(own) : own()
  }

  /** Ends, and calls `own`, the environment's `teardown()`, before it throws any error. */
  async teardown(own: () => Promise<void>): Promise<void> {
    const errors = this.end()
    await own()
    throwAll(errors)
  }

  /** Takes the patches off, and gives the file's errors. */
  end(): unknown[] {
    previous = undefined
    const errors = [...this.#detach(), ...this.#session.end()]
    if (!this.#hasHeardEvents && !usesCircus(this.#project)) return [...errors, silentRunner(this.#project)]
    try {
      // A file that never started has an error of its own.
      if (this.#takeBackTimers) this.#listener.checkEvents()
    } catch (error) {
      errors.push(error)
    }
    return errors
  }
}

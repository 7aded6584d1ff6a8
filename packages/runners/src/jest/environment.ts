import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import type { Realm } from '@snowglobe/core'
import type { EnvironmentClass } from './environment-class.ts'
import { FileSetup, makeWay, withBridge } from './file-setup.ts'
import { watchForUnsealedFiles } from './unsealed-files.ts'

/** Extends one of Jest's environments. `prepare` sees its realm before any patch. */
export function withSnowglobe(Base: EnvironmentClass, prepare?: (realm: Realm) => void): EnvironmentClass {
  return class SnowglobeEnvironment extends Base {
    readonly #setup: FileSetup
    /** The config, if it is what has named this environment. */
    readonly #namedBy: JestEnvironmentConfig | undefined

    // Here and not in `setup()`, which Jest calls after the `setupFiles`.
    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      makeWay(config)
      super(config, context)
      this.#setup = new FileSetup(this, config, context.testPath, prepare)
      this.#namedBy = context.docblockPragmas?.['jest-environment'] ? undefined : config
    }

    override async setup(): Promise<void> {
      await super.setup()
      if (this.#namedBy) await watchForUnsealedFiles(this.#namedBy.projectConfig)
      await this.#setup.start()
    }

    override exportConditions(): string[] {
      return withBridge(super.exportConditions?.())
    }

    override handleTestEvent(event: Circus.Event, state: Circus.State): void | Promise<void> {
      return this.#setup.handle(event, state, () => super.handleTestEvent?.(event, state))
    }

    override teardown(): Promise<void> {
      return this.#setup.teardown(() => super.teardown())
    }
  } as EnvironmentClass
}

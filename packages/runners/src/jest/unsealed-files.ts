// Jest loads nothing of ours for a file that names another environment. Only a process that has run a sealed file can tell.
import { relative } from 'node:path'
import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment'
import type { Config } from '@jest/types'
import { isFirstInRun, Patcher, requirePrivate, shared } from '@snowglobe/core'
import { startFolder } from '../shared/start-folder.ts'
import { HOST } from './host.ts'
import { transformerPrototype } from './stay-real.ts'

type EnvironmentArguments = [JestEnvironmentConfig, EnvironmentContext]

/** The environments that a config names, and that are Snowglobe's. */
const sealing = shared("Jest's sealing environments", () => new Set<string>())

function check({ global }: { global: object }, [{ projectConfig }, context]: EnvironmentArguments): void {
  const named = context.docblockPragmas['jest-environment']
  if (!named || HOST in global || !sealing.has(projectConfig.testEnvironment)) return
  if (!isFirstInRun('unsealed file', context.testPath, true)) return
  const advice = projectConfig.runtime
    ? "Name 'snowglobe/jest' or 'snowglobe/jest/jsdom' in each such comment."
    : "To seal every such file, add this to Jest's config: runtime: 'snowglobe/jest/runtime'"
  process.stderr.write(
    `[snowglobe] ${relative(startFolder, context.testPath)} runs with no env, on the real clock, disk and network, ` +
      `because of its comment @jest-environment ${named}.\n${advice}\n`,
  )
}

function watched(loaded: unknown): unknown {
  if (typeof loaded !== 'function' || !loaded.prototype?.getVmContext) return loaded
  return new Proxy(loaded, {
    construct(Environment, args) {
      const environment = Reflect.construct(Environment, args)
      // By then the runtime has had its turn.
      void Promise.resolve().then(() => check(environment, args as EnvironmentArguments))
      return environment
    },
  })
}

async function wrapLoader(config: Config.ProjectConfig): Promise<void> {
  const prototype = await transformerPrototype(config)
  const name = 'requireAndTranspileModule'
  requirePrivate(name in prototype, `ScriptTransformer.prototype.${name}`, { package: 'jest' })
  new Patcher().wrap(prototype, name, (original) => {
    return async function (this: unknown, ...args: unknown[]) {
      return watched(await original.apply(this, args))
    }
  })
}

/** Warns when a later file of this project runs with no env, because of its `@jest-environment` comment. */
export function watchForUnsealedFiles(config: Config.ProjectConfig): Promise<void> {
  sealing.add(config.testEnvironment)
  return shared("Jest's loader of environments", () => wrapLoader(config))
}

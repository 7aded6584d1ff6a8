import type { EnvironmentClass } from './environment-class.ts'
import { withSnowglobe as extend } from './environment.ts'

/** Gives a Jest environment of your own, or of another package, an env for every test. */
export function withSnowglobe<Class extends new (config: never, context: never) => object>(Base: Class): Class {
  return extend(Base as unknown as EnvironmentClass) as unknown as Class
}

/** As much of a Jest environment as a subclass needs. Jest's own types are not ours to depend on. */
interface Environment {
  global: typeof globalThis & Record<string, unknown>
  setup(): Promise<void>
  teardown(): Promise<void>
  exportConditions?(): string[]
  handleTestEvent?(event: object, state: object): void | Promise<void>
}

/** The class of a Jest environment. */
export type EnvironmentClass = new (config: object, context: object) => Environment

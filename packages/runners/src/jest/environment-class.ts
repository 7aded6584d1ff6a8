/** As much of a Jest environment as a subclass needs. Jest's own types are not ours to depend on. */
export interface Environment {
  global: typeof globalThis & Record<string, unknown>
  /** The legacy ones. */
  fakeTimers?: { useRealTimers(): void } | null
  setup(): Promise<void>
  teardown(): Promise<void>
  exportConditions?(): string[]
  handleTestEvent?(event: object, state: object): void | Promise<void>
}

/** The class of a Jest environment. */
export type EnvironmentClass = new (config: object, context: object) => Environment

/** The `Storage` of a DOM. */
export interface WebStorage {
  readonly length: number
  key(index: number): string | null
  getItem(key: string): string | null
  setItem(key: string, value: string): void
  clear(): void
}

/** A DOM's window as it was at one moment. */
export interface Page {
  storages: readonly WebStorage[]
  /** Whether a storage's methods work only as it hands them out, and not as its prototype has them. */
  bindsMethods?: boolean
  /** Puts back the cookies, the location and the history, and fires no event. */
  restore(): void
}

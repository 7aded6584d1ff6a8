interface ImportMeta {
  /** Writes the cache of compiled code. Only the built package has it. */
  readonly saveCompiledCode?: () => void
}

/** What is unref'd is meant to stay in the background, and keeps no process alive. */
export function keepsProcessAlive(handle: unknown): boolean {
  return (handle as { hasRef?(): boolean | undefined } | null | undefined)?.hasRef?.() === true
}

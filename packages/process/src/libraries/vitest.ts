/** The `test.env.TZ` of Vitest's config. In `process.env` it cannot be told from the host's. */
export function zoneOfVitestConfig(): string | undefined {
  const worker = (globalThis as { __vitest_worker__?: { config?: { env?: { TZ?: string } } } }).__vitest_worker__
  return worker?.config?.env?.TZ
}

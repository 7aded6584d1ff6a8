/** tarn, the pool under knex, serves any kind of resource, and does not say "pool" in its name. */
export function isTarn(library: string): boolean {
  return library === 'tarn'
}

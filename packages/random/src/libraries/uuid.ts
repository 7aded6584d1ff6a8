/** uuid 9 fills a pool for 16 ids at once, and again when its `length` is too short for the next. */
export function isUuid(file: string): boolean {
  return /[\\/]node_modules[\\/]uuid[\\/]/.test(file)
}

/** nanoid 3 and 5 fill a pool for 128 ids at once, and again when its `length` is too short for the next. */
export function isNanoid(file: string): boolean {
  return /[\\/]node_modules[\\/]nanoid[\\/]/.test(file)
}

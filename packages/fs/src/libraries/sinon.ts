/** Whether a file is sinon's. Its spy on a function of `fs` stands between the real caller and us. */
export function isSinon(file: string): boolean {
  return /[\\/]node_modules[\\/]sinon[\\/]/.test(file)
}

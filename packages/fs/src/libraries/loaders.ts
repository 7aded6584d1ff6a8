const LOADER = /[\\/]node_modules[\\/](tsx|ts-node|jiti|pirates|c8|nyc|source-map-support)[\\/]/

/** Whether a file is of a tool that reads the project's source for itself, to compile, instrument or map it. */
export function isLoader(file: string): boolean {
  return LOADER.test(file)
}

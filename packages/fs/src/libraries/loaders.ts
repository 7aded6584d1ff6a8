const LOADERS = [
  'tsx',
  'ts-node',
  'jiti',
  'source-map-support',
  // nyc reads the map of each file that it instruments through this.
  'convert-source-map',
]
const LOADER = new RegExp(`[\\\\/]node_modules[\\\\/](${LOADERS.join('|')})[\\\\/]`)

/** Whether a file is of a tool that reads the project's source for itself, to compile, instrument or map it. */
export function isLoader(file: string): boolean {
  return LOADER.test(file)
}

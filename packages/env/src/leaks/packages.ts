import { framesOf, inDependency, type Frame, type Site } from '@snowglobe/core'

/** `new Pool`, `knex` or `Object.createClient`, but not a method such as `Pool.query`. */
const MAKER = /^\s+at (?:new |(?:(?:Object|Module|Function|exports)\.)*[\w$]+ (?:\[as [\w$]+\] )?\()/

function packageOf({ file }: Frame): string {
  return /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)![1]!
}

/** The packages that a call went through, innermost first, up to the project's own code. None if that made it. */
export function librariesOf(site: Site | undefined): string[] {
  const frames = framesOf(site)
  const own = frames.findIndex((frame) => !inDependency(frame))
  return frames.slice(0, own < 0 ? undefined : own).map(packageOf)
}

/** Whether the project's code reached this site by calling a library's constructor or factory. */
export function isInMaker(site: Site): boolean {
  const lines = String(site.stack)
    .split('\n')
    .filter((line) => framesOf({ stack: line }).length > 0)
  const own = lines.findIndex((line) => !inDependency(framesOf({ stack: line })[0]!))
  return own > 0 && MAKER.test(lines[own - 1]!)
}

import { describeFrame, describeSite, framesOf, inDependency, type Site } from '@snowglobe/core'

const TOOLING = /[\\/]node_modules[\\/](vitest|vite|@vitest|msw|@mswjs|jest[\w-]*|@jest|mocha)[\\/]/

/** Whether a call comes from the project or one of its libraries. */
export function isNoTooling(site: Site): boolean {
  const [frame] = framesOf(site)
  return frame !== undefined && !TOOLING.test(frame.file)
}

/** A runner reads the date for itself, except when it starts its fake timers there. */
export function isForTheUser(site: Site): boolean {
  const frames = framesOf(site)
  const isOwnRead = frames.some((frame) => !inDependency(frame)) && !TOOLING.test(frames[0]!.file)
  return isOwnRead || /\buseFakeTimers\b/.test(site.stack ?? '')
}

/** The user's line in a site and, since that may be a helper's such as `sleep()`, the line of `testFile` behind it. */
export function lineOf(site: Site | undefined, testFile: string): string | undefined {
  const where = describeSite(site)
  const inTestFile = framesOf(site).filter(({ file }) => file.replaceAll('\\', '/').endsWith(`/${testFile}`))
  const caller = inTestFile.map(describeFrame).find((line) => line !== where)
  return caller ? `${where} from ${caller}` : where
}

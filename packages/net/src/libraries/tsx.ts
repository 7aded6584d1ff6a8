import type { Target } from '../target.ts'

const PIPE = /[\\/]tsx-[^\\/]+[\\/]\d+\.pipe$/

/** As it loads, tsx looks for the process that may have started it. */
export function isTsxPipe({ path }: Target): boolean {
  return path !== undefined && PIPE.test(path)
}

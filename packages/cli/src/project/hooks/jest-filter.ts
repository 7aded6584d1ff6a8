import { isWanted } from './channel.ts'

/** Jest's `--filter`. Jest 30 reads each entry as a path, and Jest 29 as an object that has one. */
export default function filter(paths: string[]): { filtered: unknown[] } {
  return { filtered: paths.filter(isWanted).flatMap((test) => [test, { test }]) }
}

import { getSystemErrorMap } from 'node:util'
import { platform } from '../platform/index.ts'

/** A failed system call, before it is given its name and path. It has no stack, so it is cheap to throw. */
export class Errno {
  readonly code: string

  constructor(code: string) {
    this.code = code
  }
}

let byCode: Map<string, { errno: number; text: string }> | undefined

/** Every code that a system call can fail with. */
export function systemCodes(): Map<string, { errno: number; text: string }> {
  return (byCode ??= new Map([...getSystemErrorMap()].map(([errno, [code, text]]) => [code, { errno, text }])))
}

/** An error exactly like the one Node gives for that call. */
export function systemError(code: string, syscall: string, given?: string, givenDest?: string): NodeJS.ErrnoException {
  const dest = givenDest && platform.inCall(givenDest, syscall)
  // The first path of a symlink is its target.
  const path =
    given && (syscall === 'symlink' ? platform.linkTarget(given, dest ?? '') : platform.inCall(given, syscall))
  const { errno, text } = systemCodes().get(code)!
  const where = (path === undefined ? '' : ` '${path}'`) + (dest === undefined ? '' : ` -> '${dest}'`)
  const fields = { errno, code, syscall, ...(path !== undefined && { path }), ...(dest !== undefined && { dest }) }
  return Object.assign(new Error(`${code}: ${text}, ${syscall}${where}`), fields)
}

/** Runs `call`, and gives any {@link Errno} the name and paths of that system call. */
export function syscall<T>(name: string, path: string | undefined, call: () => T, dest?: string): T {
  try {
    return call()
  } catch (error) {
    throw error instanceof Errno ? systemError(error.code, name, path, dest) : error
  }
}

/** Fails the current system call if a rule of the platform has given a code. */
export function failWith(code: string | undefined): void {
  if (code) throw new Errno(code)
}

/** The `code` of an {@link Errno} or of an error. */
export function codeOf(error: unknown): string | undefined {
  return (error as Partial<Errno> | undefined)?.code
}

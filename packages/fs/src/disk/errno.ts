import { getSystemErrorMap } from 'node:util'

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
export function systemError(code: string, syscall: string, path?: string, dest?: string): NodeJS.ErrnoException {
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

/** The `code` of an {@link Errno} or of an error. */
export function codeOf(error: unknown): string | undefined {
  return (error as Partial<Errno> | undefined)?.code
}

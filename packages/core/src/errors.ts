import { inspect } from 'node:util'

/** The `code` of every error that Snowglobe itself raises. */
export type ErrorCode =
  | 'SNOWGLOBE_INVALID_OPTION'
  | 'SNOWGLOBE_UNMOCKED_REQUEST'
  | 'SNOWGLOBE_TIMER_LIMIT'
  | 'SNOWGLOBE_WAIT_TIMEOUT'
  | 'SNOWGLOBE_LEAK'
  | 'SNOWGLOBE_CONFLICT'
  | 'SNOWGLOBE_UNSUPPORTED'

/** An error of Snowglobe's own. Check `code`: `instanceof` does not hold across realms or copies of the package. */
export class SnowglobeError extends Error {
  override name = 'SnowglobeError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** A value as it appears in a message: on one line, escaped and short. */
export function show(value: unknown): string {
  const text = inspect(value, {
    depth: 2,
    breakLength: Infinity,
    maxStringLength: 160,
    maxArrayLength: 8,
    compact: true,
  })
  return text.length > 240 ? `${text.slice(0, 240)}…` : text
}

/** The error for a bad option or argument. `fix` is a sentence that says what to write. */
export function invalidOption(name: string, value: unknown, fix: string): SnowglobeError {
  return new SnowglobeError('SNOWGLOBE_INVALID_OPTION', `Invalid ${name}: ${show(value)}. ${fix}`)
}

/** The error for something that a fake cannot do. */
export function unsupported(message: string): SnowglobeError {
  return new SnowglobeError('SNOWGLOBE_UNSUPPORTED', message)
}

/** The error for two things that cannot both hold in one process. */
export function conflict(message: string): SnowglobeError {
  return new SnowglobeError('SNOWGLOBE_CONFLICT', message)
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message
  return typeof message === 'string' ? message : show(error)
}

/** Throws a lone error as it is, and several as one `AggregateError` that carries the first `code` among them. */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length === 0) return
  if (errors.length === 1) throw errors[0]
  const code = errors.map((error) => (error as { code?: unknown } | undefined)?.code).find(Boolean)
  throw Object.assign(new AggregateError(errors, listLines(errors.map(messageOf), 5).join('\n\n')), { code })
}

/** Caps a list for a report, and says how many entries it left out. */
export function listLines(lines: readonly string[], most: number): string[] {
  return lines.length > most ? [...lines.slice(0, most), `… and ${lines.length - most} more`] : [...lines]
}

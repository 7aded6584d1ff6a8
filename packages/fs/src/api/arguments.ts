import { isUtf8 } from 'node:buffer'
import { constants } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { unsupported } from '@snowglobe/core'

const { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_SYNC, O_TRUNC, O_WRONLY } = constants

/** Every option that a function of `node:fs` takes. Node has checked them before they are read. */
export interface Options {
  encoding?: BufferEncoding | 'buffer' | null
  flag?: string | number
  mode?: string | number
  flush?: boolean
  recursive?: boolean
  force?: boolean
  bigint?: boolean
  throwIfNoEntry?: boolean
  withFileTypes?: boolean
  signal?: AbortSignal
  persistent?: boolean
  interval?: number
}

export type GivenOptions = Options | string | null | undefined

export function optionsOf(given: GivenOptions): Options {
  if (typeof given === 'string') return { encoding: given as BufferEncoding }
  return typeof given === 'object' && given !== null ? given : {}
}

/** A string, Buffer or URL as text, or `undefined` if Node would not take it for a path. */
export function pathOf(value: unknown): string | undefined {
  let path = value
  if (types.isUint8Array(value)) {
    if (!isUtf8(value)) throw unsupported('The memory disk takes only paths that are valid UTF-8. Use fs: false.')
    path = bytesOf(value).toString()
  } else if ((value as Partial<URL> | null)?.href) path = fileURLToPath(value as URL)
  return typeof path === 'string' && !path.includes('\0') ? path : undefined
}

/** The bytes of a view, with no copy, or of some text. */
export function bytesOf(data: string | ArrayBufferView, encoding?: Options['encoding']): Buffer {
  if (typeof data === 'string') return Buffer.from(data, encoding && encoding !== 'buffer' ? encoding : 'utf8')
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength)
}

/** A name, in the encoding that the caller asked for. */
export function encodeName(name: string, { encoding }: Options): string | Buffer {
  if (!encoding || encoding === 'utf8') return name
  return encoding === 'buffer' ? Buffer.from(name) : Buffer.from(name).toString(encoding)
}

export function flagsOf(flag: string | number | null | undefined, fallback: string): number {
  if (typeof flag === 'number') return flag
  const letters = flag || fallback
  const has = (letter: string, bits: number): number => (letters.includes(letter) ? bits : 0)
  const access = letters.includes('+') ? O_RDWR : letters.includes('r') ? O_RDONLY : O_WRONLY
  return access | has('w', O_CREAT | O_TRUNC) | has('a', O_CREAT | O_APPEND) | has('x', O_EXCL) | has('s', O_SYNC)
}

export function modeOf(mode: string | number | null | undefined, fallback: number): number {
  return typeof mode === 'string' ? Number.parseInt(mode, 8) : (mode ?? fallback)
}

/** A position in a file, or `undefined` for the descriptor's own. */
export function positionOf(position: unknown): number | undefined {
  return (Number.isInteger(position) || typeof position === 'bigint') && Number(position) >= 0
    ? Number(position)
    : undefined
}

class AbortError extends Error {
  readonly code = 'ABORT_ERR'
  override name = 'AbortError'
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new AbortError('The operation was aborted', { cause: signal.reason })
}

/** An error of Node's own kind, with an `ERR_` code. */
export function nodeError(code: string, message: string): Error {
  return Object.assign(new Error(message), { code })
}

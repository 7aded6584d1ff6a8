import type { AnyFunction, Site } from '@snowglobe/core'
import { BODIES } from './bodies.ts'

/** One function of `node:fs`, from which its sync, callback and promise forms are made. */
export interface Operation {
  /** Takes the disk, and then Node's arguments with their paths as text. */
  run: AnyFunction
  /** The positions of its paths. With none, its first argument is a descriptor. */
  paths: readonly number[]
  /** Whether a descriptor may stand in for its path. */
  takesDescriptor?: boolean
  /** The line to keep, where the stack will not show it: a stream opens its file on a later tick. */
  site?: Site | undefined
  /** Whether these arguments are so plainly right that Node need not check them. */
  isPlain?(args: unknown[]): boolean
}

const isPlainEncoding = (options: unknown): boolean =>
  options === undefined || options === 'utf8' || options === 'utf-8'
const isPlainWrite = ([, content, options]: unknown[]): boolean =>
  (typeof content === 'string' || ArrayBuffer.isView(content)) && isPlainEncoding(options)
const hasOneArgument = (args: unknown[]): boolean => args[1] === undefined
const isPlainOpen = ([, flags = 'r', mode = 0o666]: unknown[]): boolean =>
  (flags === 'r' || flags === 'w' || flags === 'a') && mode === 0o666

/** Whether the options, if any, are an object literal that only switches some of `names` on or off. */
function hasOnlySwitches([, options = {}]: unknown[], ...names: string[]): boolean {
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return false
  return Reflect.ownKeys(options).every(
    (key) => names.includes(key as string) && typeof Reflect.get(options, key) === 'boolean',
  )
}

type Shape = Omit<Operation, 'run'>

const BY_PATH: Shape = { paths: [0] }
const BY_PLAIN_PATH: Shape = { ...BY_PATH, isPlain: hasOneArgument }
const BY_DESCRIPTOR: Shape = { paths: [] }
const BY_LONE_DESCRIPTOR: Shape = { ...BY_DESCRIPTOR, isPlain: () => true }
const BY_EITHER: Shape = { ...BY_PATH, takesDescriptor: true }
const BETWEEN_PATHS: Shape = { paths: [0, 1], isPlain: (args) => args[2] === undefined }

const SHAPES: Record<string, Shape> = {
  open: { ...BY_PATH, isPlain: isPlainOpen },
  close: BY_LONE_DESCRIPTOR,
  read: BY_DESCRIPTOR,
  readv: BY_DESCRIPTOR,
  write: BY_DESCRIPTOR,
  writev: BY_DESCRIPTOR,
  readFile: { ...BY_EITHER, isPlain: ([, options]) => isPlainEncoding(options) },
  writeFile: { ...BY_EITHER, isPlain: isPlainWrite },
  appendFile: { ...BY_EITHER, isPlain: isPlainWrite },
  truncate: BY_EITHER,
  ftruncate: BY_DESCRIPTOR,
  fsync: BY_LONE_DESCRIPTOR,
  fdatasync: BY_LONE_DESCRIPTOR,
  copyFile: BETWEEN_PATHS,

  stat: BY_PLAIN_PATH,
  lstat: BY_PLAIN_PATH,
  fstat: { ...BY_DESCRIPTOR, isPlain: hasOneArgument },
  statfs: BY_PATH,
  access: BY_PLAIN_PATH,
  exists: { ...BY_PATH, isPlain: () => true },
  chmod: BY_PATH,
  fchmod: BY_DESCRIPTOR,
  chown: BY_PATH,
  lchown: BY_PATH,
  fchown: BY_DESCRIPTOR,
  utimes: BY_PATH,
  lutimes: BY_PATH,
  futimes: BY_DESCRIPTOR,

  mkdir: { ...BY_PATH, isPlain: (args) => hasOnlySwitches(args, 'recursive') },
  mkdtemp: BY_PLAIN_PATH,
  readdir: { ...BY_PATH, isPlain: (args) => hasOnlySwitches(args, 'withFileTypes') },
  opendir: BY_PATH,
  rename: BETWEEN_PATHS,
  link: BETWEEN_PATHS,
  symlink: { paths: [1] },
  readlink: BY_PLAIN_PATH,
  realpath: BY_PLAIN_PATH,
  unlink: BY_PLAIN_PATH,
  rmdir: BY_PLAIN_PATH,
  rm: { ...BY_PATH, isPlain: (args) => hasOnlySwitches(args, 'recursive', 'force') },
}

// The body is looked up for each call, so that a test file which leaves the disk alone never loads it.
function operationOf(name: string, shape: Shape): Operation {
  return { ...shape, run: (...args) => BODIES[name]!(...args) }
}

/** By the name of the callback form. */
export const OPERATIONS: Readonly<Record<string, Operation>> = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [name, operationOf(name, shape)]),
)

/** `realpath.native`, which is also what `promises.realpath` does. */
export const NATIVE_REALPATH: Operation = operationOf('nativeRealpath', BY_PLAIN_PATH)

import { captureSite, type AnyFunction } from '@snowglobe/core'
import { optionsOf, type GivenOptions } from './arguments.ts'
import { FileHandle, streamFunctions } from './file-handle.ts'
import { route } from './route.ts'

/** The arguments of a stream, with functions that keep it on its memory disk. */
export function tied(name: string, args: unknown[], entry: AnyFunction): unknown[] {
  const [path, given] = args
  if (given != null && typeof given !== 'object' && typeof given !== 'string') return args
  const options = optionsOf(given as GivenOptions) as { fd?: unknown; fs?: unknown; flags?: unknown }
  if (options.fs) return args
  const handle = FileHandle.from(options.fd)
  // Libraries pass options that inherit from other options.
  const extended = (fields: object): unknown[] => [path, Object.assign(Object.create(options), fields)]
  if (handle) return extended({ fd: handle.fd, fs: handle.streamFunctions })
  const flags = options.flags ?? (name.endsWith('WriteStream') ? 'w' : 'r')
  const disk = route('open', { paths: [0], takesDescriptor: true }, [options.fd ?? path, flags], entry)
  return disk ? extended({ fs: streamFunctions(disk, captureSite()) }) : args
}

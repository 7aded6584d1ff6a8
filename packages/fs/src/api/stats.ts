import fs, { constants } from 'node:fs'
import type { Inode } from '../disk/inode.ts'
import { realFs } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { encodeName, type Options } from './arguments.ts'

const BLOCK_SIZE = 4096
const TIMES = ['atime', 'mtime', 'ctime', 'birthtime'] as const
const DIRENT_TYPES = new Map(
  Object.entries({
    IFREG: 'FILE',
    IFDIR: 'DIR',
    IFLNK: 'LINK',
    IFIFO: 'FIFO',
    IFSOCK: 'SOCKET',
    IFCHR: 'CHAR',
    IFBLK: 'BLOCK',
  }).map(([mode, type]) => [
    Reflect.get(constants, `S_${mode}`) as number,
    Reflect.get(constants, `UV_DIRENT_${type}`) as number,
  ]),
)

type StatsConstructor = new (...fields: unknown[]) => fs.Stats
let constructors: { Stats: StatsConstructor; BigIntStats: StatsConstructor } | undefined

// `fs.Stats` warns that it is deprecated, and BigIntStats is not exported. A real result leads to both.
function statsConstructors(): NonNullable<typeof constructors> {
  return (constructors ??= {
    Stats: realFs.statSync('/').constructor as StatsConstructor,
    BigIntStats: realFs.statSync('/', { bigint: true }).constructor as StatsConstructor,
  })
}

/** Node's own `Stats` for an inode. With none, all zeros, as `watchFile()` gives for a missing file. */
export function statsOf(inode: Inode | undefined, bigint = false): fs.Stats {
  const size = inode?.size ?? 0
  const nlink = inode?.folder && inode.nlink === 1 ? platform.folderStats.nlink : inode?.nlink
  const blocks = inode?.target === undefined ? Math.ceil(size / BLOCK_SIZE) * 8 : 0
  const fields = inode
    ? [inode.dev, inode.mode, nlink!, inode.uid, inode.gid, 0, BLOCK_SIZE, inode.ino, size, blocks]
    : Array.from({ length: 10 }, () => 0)
  const times = TIMES.map((name) => inode?.[name] ?? 0)
  const { Stats, BigIntStats } = statsConstructors()
  if (bigint) {
    return new BigIntStats(
      ...fields.map(BigInt),
      ...times.map((ms) => BigInt(Math.floor(ms)) * 1_000_000n + BigInt(nanoseconds(ms - Math.floor(ms)))),
    )
  }
  // Newer versions of Node take each time as seconds and nanoseconds.
  const split = (ms: number): number[] => [Math.floor(ms / 1000), nanoseconds(ms - Math.floor(ms / 1000) * 1000)]
  return new Stats(...fields, ...(Stats.length > 14 ? times.flatMap(split) : times))
}

function nanoseconds(ms: number): number {
  return Math.round(ms * 1e6)
}

/** Node's own `Dirent`. */
export function direntOf(inode: Inode, name: string, parentPath: string, options: Options): fs.Dirent {
  const Dirent = fs.Dirent as unknown as new (name: string | Buffer, type: unknown, path: string) => fs.Dirent
  return new Dirent(encodeName(name, options), DIRENT_TYPES.get(inode.type), parentPath)
}

/** Node's own `StatFs`, with the memory disk's capacity. */
export function volumeStatsOf(disk: MemoryDisk, bigint = false): unknown {
  const { capacity, used } = disk.tree.store
  const size = Math.min(capacity, Number.MAX_SAFE_INTEGER)
  const free = Math.max(0, Math.floor((size - used) / BLOCK_SIZE))
  const TMPFS_MAGIC = 0x01021994
  const fields = {
    type: TMPFS_MAGIC,
    bsize: BLOCK_SIZE,
    frsize: BLOCK_SIZE,
    blocks: Math.floor(size / BLOCK_SIZE),
    bfree: free,
    bavail: free,
    files: 2 ** 30,
    ffree: 2 ** 30,
  }
  const stats = realFs.statfsSync('/', { bigint })
  for (const [name, value] of Object.entries(fields))
    if (name in stats) Reflect.set(stats, name, bigint ? BigInt(value) : value)
  return stats
}

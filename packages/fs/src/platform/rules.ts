/** The names that lead to a place. */
export interface Steps {
  /** Whether they start at the root of the tree. */
  fromRoot: boolean
  names: string[]
  endsInSlash: boolean
}

/** How a platform spells and finds names. Paths are in its own spelling unless a member says otherwise. */
export interface NameRules {
  /** The path of the tree's root. On Windows that is no real folder, but the list of drives and shares. */
  rootPath: string
  /** A path under which no call can find or make anything. */
  deadPath: string
  /** Whether the memory disk ignores case unless it is told otherwise. */
  ignoresCase: boolean
  /** How many links one lookup may follow. */
  mostLinks: number
  /** A name as it is compared when case is ignored. */
  fold(name: string): string
  /** The path of an entry. */
  childPath(folder: string, name: string): string
  /** The folder above, as the recursive `mkdir` finds it, or `''` if there is none. */
  parentPath(path: string): string
  /** A path with no dots or doubled slashes, that starts at a root. `from` gives the folder for a relative one. */
  absolute(path: string, from: () => string): string
  /** Whether the absolute `path` is `folder`, or lies under it. */
  isWithin(folder: string, path: string): boolean
  /** Takes a path or a link's target apart. `from` gives the folder for a relative one. */
  steps(path: string, from: () => string): Steps
  /** The code that a lookup fails with, if no file can have this path. */
  pathError(path: string): string | undefined
  /** The code that a lookup fails with, if no file can have this name. */
  nameError(name: string): string | undefined
  /** Whether an absolute path is a device's or the kernel's, and so no part of the disk. */
  isDevice(path: string): boolean
  /** Whether the real disk may be asked about an absolute path. */
  isLocal(path: string): boolean
  /** The name under which a real entry is listed, where the real disk also finds it by others. */
  listedName?(path: string): string | undefined
  /** An absolute real path, with each of its names as it is listed. */
  listedPath(path: string): string
  /** A path as Node hands it to the system, and so as an error of that call shows it. */
  inCall(path: string, call: string): string
  /** What the recursive `mkdir` returns for the first folder that it made. */
  firstFolder(path: string): string
  /** What a link stores for the target that it is given. */
  linkTarget(target: string, link: string, type?: unknown): string
  /** An absolute path, or a link's target, as `snapshot()` and `changes()` speak of it. */
  shown(path: string): string
  /** A path or a glob with slashes between its names. */
  withSlashes(path: string): string
  /** An absolute path as a test that was written on Linux spells it: with slashes, and without the current drive. */
  portable(path: string): string
}

/** What a descriptor may do. */
interface Opened {
  readable: boolean
  writable: boolean
  appends: boolean
  isFolder: boolean
}

/** What a platform keeps of a file, and how it refuses. Each `Error` member gives a code, or nothing. */
export interface FileRules {
  /** The code for a path that leads through a file. */
  notAFolder: string
  /** The code for a copy that has to be a clone. */
  cannotClone: string
  /** What `stat` says of every folder in memory. */
  folderStats: { size: number; nlink: number }
  /** How many milliseconds the clock that stamps real files may lag. */
  tick: number
  /** Whether `stat` and `fstat` of one real file are sure to give the same `dev`. */
  hasSteadyDevices: boolean
  /** Whether files have owners. If not, `chown` does nothing. */
  hasOwners: boolean
  /** Whether a copy has the time of its source. */
  copyKeepsTime(size: number): boolean
  /** As much of a mode, with its type, as is kept. */
  keptMode(mode: number): number
  /** For the owner of a file with this mode, who wants these bits of read, write and search. */
  accessError(mode: number, wanted: number): string | undefined
  /** For opening an existing file or folder, before its mode is looked at. */
  openError(flags: number, isFolder: boolean): string | undefined
  /** For a copy from or to a folder, before either is opened. */
  copyFolderError: string | undefined
  /** For a system call on a descriptor. */
  descriptorError(call: string, opened: Opened): string | undefined
}

/** All that the memory disk does differently from one platform to another, but for `calls`. */
export interface Platform extends NameRules, FileRules {
  family: 'posix' | 'windows'
}

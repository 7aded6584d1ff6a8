// Node makes every path absolute and puts \\?\ before it. So dots are tidied before any link is followed, a slash at
// the end means nothing, there is no MAX_PATH, and `nul` or `a.` is a name like any other.
import { tmpdir } from 'node:os'
import { win32 } from 'node:path'
import { unfaked } from '@snowglobe/core'
import { listedName, listedPath } from '../listed-name.ts'
import type { NameRules } from '../rules.ts'

const LONGEST_NAME = 255
const LONGEST_PATH = 32_767
// oxlint-disable-next-line no-control-regex
const FORBIDDEN = /[<>:"|?*\u0000-\u001f]/
const PREFIX = /^[\\/]{2}[?.][\\/](?:(?=[a-z]:[\\/])|(UNC[\\/]))/i
const DEVICE = /^\\\\[?.]\\(pipe(\\|$)|(nul|con|conin\$|conout\$|aux|prn|com\d+|lpt\d+)\\?$)/i
/** A drive, a share, or something else in the namespace of devices, such as a volume by its GUID. */
const VOLUME = /^(?:[a-z]:|\\\\[^\\]+\\[^\\]+)/i
/** Node hands these their path as it was given. */
const TAKE_PATHS_AS_GIVEN = new Set(['chdir', 'watch', 'mkdtemp'])
const [NODE = 0] = process.versions.node.split('.').map(Number)
const [, UV_MINOR = 0, UV_PATCH = 0] = process.versions.uv.split('.').map(Number)
// Before libuv 1.49.2, a junction's target always ended in a backslash.
const JUNCTIONS_END_IN_SLASH = UV_MINOR < 49 || (UV_MINOR === 49 && UV_PATCH < 2)

const cwd = (): string => process.cwd()
const withoutPrefix = (path: string): string => path.replace(PREFIX, (_, unc) => (unc ? '\\\\' : ''))
const withSlashes = (path: string): string => withoutPrefix(path).replaceAll('\\', '/')
const volumeOf = (path: string): string => `${VOLUME.exec(path)?.[0] ?? ''}\\`

// NTFS compares letter by letter, so ß is not SS, and nothing is normalized.
function fold(name: string): string {
  const upper = name.toUpperCase()
  if (upper.length === name.length) return upper
  return name.replace(/./gs, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter))
}

function absolute(path: string, from: () => string): string {
  const resolved = withoutPrefix(win32.resolve(from(), withoutPrefix(path)))
  return resolved[1] === ':' ? resolved[0]!.toUpperCase() + resolved.slice(1) : resolved
}

function isWithin(folder: string, path: string): boolean {
  const endsThere = path.length === folder.length || path[folder.length] === '\\' || folder.endsWith('\\')
  return endsThere && fold(path.slice(0, folder.length)) === fold(folder)
}

function portable(path: string): string {
  const here = volumeOf(cwd())
  return withSlashes(isWithin(here, path) ? path.slice(here.length - 1) : path)
}

const startFolder = unfaked(cwd)
const listedFolders = new Map<string, string>()

/** The folders whose paths a test cannot know, and so takes from Node. */
const hostFolders = (): string[] => [startFolder, win32.resolve(tmpdir())]

/** A path under one of those, spelt as Node gives that folder: with a short name such as RUNNER~1, if it does. */
function asHostGives(path: string): string | undefined {
  for (const folder of hostFolders().filter((it) => it !== volumeOf(it))) {
    if (!listedFolders.has(folder)) listedFolders.set(folder, listedPath(folder))
    const known = [folder, listedFolders.get(folder)!].find((it) => isWithin(it, path))
    if (known) return folder + path.slice(known.length)
  }
  return undefined
}

// To look at a share is to use the network, which is closed. The project or the temp folder may be on one, though.
function isLocal(path: string): boolean {
  return path[1] === ':' || hostFolders().some((folder) => isWithin(volumeOf(folder), path))
}

/** Windows' rules for names. */
export const windowsNames: NameRules = {
  rootPath: '',
  deadPath: `${process.env.SystemDrive ?? 'C:'}\\<snowglobe>`,
  ignoresCase: true,
  mostLinks: 63,
  fold,
  childPath: (folder, name) => (folder === '' || folder.endsWith('\\') ? folder + name : `${folder}\\${name}`),
  parentPath: (path) => (win32.dirname(path) === path ? '' : win32.dirname(path)),
  absolute,
  isWithin,
  steps(path, from) {
    const resolved = absolute(path, from)
    const volume = volumeOf(resolved)
    const names = [volume, ...resolved.slice(volume.length).split('\\').filter(Boolean)]
    return { fromRoot: true, names, endsInSlash: false }
  },
  pathError: (path) => (path === '' ? 'ENOENT' : path.length > LONGEST_PATH ? 'ENAMETOOLONG' : undefined),
  // Only a volume's name ends in a backslash.
  nameError: (name) =>
    !name.endsWith('\\') && (name.length > LONGEST_NAME || FORBIDDEN.test(name)) ? 'ENOENT' : undefined,
  isDevice: (path) => DEVICE.test(path),
  isLocal,
  listedName: (path) => (isLocal(path) ? listedName(path) : undefined),
  listedPath,
  inCall(path, call) {
    if (call === 'mkdtemp') return `${path.slice(0, -6)}XXXXXX`
    if (path === '' || TAKE_PATHS_AS_GIVEN.has(call)) return path
    const resolved = withoutPrefix(win32.resolve(path))
    return call === 'scandir' && NODE >= 22 && /[\\/]$/.test(path) ? win32.join(resolved, '\\') : resolved
  },
  firstFolder: (path) => (NODE >= 22 ? win32.toNamespacedPath(path) : path),
  linkTarget(target, link, type) {
    if (type !== 'junction') return win32.isAbsolute(target) ? absolute(target, cwd) : target.replaceAll('/', '\\')
    const folder = absolute(target, () => win32.resolve(link, '..'))
    return JUNCTIONS_END_IN_SLASH && !folder.endsWith('\\') ? `${folder}\\` : folder
  },
  shown(path) {
    if (!win32.isAbsolute(path)) return withSlashes(path)
    // A test builds such a path with `path.join()`, and must get back what that gives.
    return asHostGives(path) ?? (isWithin(volumeOf(cwd()), path) ? portable(path) : path)
  },
  withSlashes,
  portable,
}

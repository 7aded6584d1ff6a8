// The calls that add, move and remove names, as libuv makes them on NTFS.
import { constants } from 'node:fs'
import { Errno } from '../../disk/errno.ts'
import type { Inode } from '../../disk/inode.ts'
import type { Place, Tree } from '../../disk/tree.ts'
import { dropName, requireEmpty, type NameCalls } from '../entries.ts'
import { windowsNames } from './names.ts'

const { S_IFDIR, S_IFLNK, S_IWUSR } = constants

const isVolume = ({ parent }: Place): boolean => !parent.parent
const volumeOf = (inode: Inode): Inode => (inode.parent?.parent ? volumeOf(inode.parent) : inode)
const namesIn = (tree: Tree, path: string): string[] => windowsNames.steps(path, () => tree.workingFolder().path).names

function requireChangeable(parent: Inode): void {
  // No call makes a drive or a share.
  if (parent.nlink === 0 || !parent.parent) throw new Errno('ENOENT')
}

function takenPlace(tree: Tree, path: string): Place & { inode: Inode } {
  const place = tree.locate(path)
  if (!place.inode) throw new Errno('ENOENT')
  return { ...place, inode: place.inode }
}

function requireVacant(place: Place): Place {
  if (place.inode) throw new Errno(isVolume(place) ? 'EPERM' : 'EEXIST')
  requireChangeable(place.parent)
  return place
}

/** Junctions, and links of the type `dir`, are folders to the calls that remove and replace. */
function isFolderEntry(tree: Tree, inode: Inode): boolean {
  if (inode.target === undefined) return !!inode.folder
  return inode.linkType ? inode.linkType !== 'file' : !!tree.peek(inode.path)?.folder
}

function holdsOpenFile({ folder }: Inode): boolean {
  return [...(folder?.entries.values() ?? [])].some((entry) => entry && (entry.openCount > 0 || holdsOpenFile(entry)))
}

function mkdir(tree: Tree, path: string): void {
  if (namesIn(tree, path).some(windowsNames.nameError)) throw new Errno('EINVAL')
  tree.bind(requireVacant(tree.locate(path)), tree.create(S_IFDIR | 0o666))
}

function symlink(tree: Tree, given: string, path: string, type?: unknown): void {
  if (given === '' && type !== 'junction') throw new Errno('ENOENT')
  const place = requireVacant(tree.locate(path))
  const target = windowsNames.linkTarget(given, path, type)
  const leadsToFolder = (): unknown => tree.peek(windowsNames.absolute(target, () => place.parent.path))?.folder
  const linkType = typeof type === 'string' ? type : leadsToFolder() ? 'dir' : 'file'
  tree.bind(place, Object.assign(tree.create(S_IFLNK | 0o666), { target, linkType }))
}

function link(tree: Tree, from: string, to: string): void {
  const inode = tree.find(from, false)
  const place = tree.locate(to)
  if (isFolderEntry(tree, inode)) throw new Errno('EPERM')
  requireVacant(place)
  if (volumeOf(inode) !== volumeOf(place.parent)) throw new Errno('EXDEV')
  tree.detach(inode)
  tree.bind(place, inode)
  inode.nlink++
}

function unlink(tree: Tree, path: string): void {
  const place = takenPlace(tree, path)
  if (place.inode.folder) throw new Errno('EPERM')
  tree.bind(place, null)
  dropName(tree, place.inode)
}

function rmdir(tree: Tree, path: string): void {
  const place = takenPlace(tree, path)
  const { inode } = place
  if (!isFolderEntry(tree, inode)) throw new Errno('ENOENT')
  if (isVolume(place)) throw new Errno('EPERM')
  // A process holds its working folder open, and shares it with no one who would remove it.
  if (inode === tree.workingFolder()) throw new Errno('EBUSY')
  if (inode.folder) requireEmpty(tree, inode)
  tree.bind(place, null)
  dropName(tree, inode)
}

function rename(tree: Tree, fromPath: string, toPath: string): void {
  const from = takenPlace(tree, fromPath)
  const { inode } = from
  const to = tree.locate(toPath)
  if (isVolume(from) || (isVolume(to) && to.inode)) throw new Errno('EPERM')
  requireChangeable(to.parent)
  if (volumeOf(from.parent) !== volumeOf(to.parent)) throw new Errno('EXDEV')
  if (tree.workingFolder().isWithin(inode)) throw new Errno('EBUSY')
  if (from.parent === to.parent && from.name === to.name) {
    // This is how a name's case is changed.
    const spelling = namesIn(tree, toPath).at(-1)!
    if (spelling === from.name) return
    Object.assign(to, { name: spelling, inode: undefined })
  }
  const replaced = to.inode
  if (replaced && (isFolderEntry(tree, replaced) || !(replaced.mode & S_IWUSR) || replaced.openCount > 0))
    throw new Errno('EPERM')
  if (to.parent.isWithin(inode)) throw new Errno('EINVAL')
  if (holdsOpenFile(inode)) throw new Errno('EPERM')
  tree.move(from, to, inode)
  if (replaced) dropName(tree, replaced)
}

/** Windows' calls. */
export const windowsCalls: NameCalls = { requireChangeable, mkdir, symlink, link, unlink, rmdir, rename }

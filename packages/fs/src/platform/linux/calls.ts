// The system calls that add, move and remove names. Each makes its checks in the order that Linux does.
import { constants } from 'node:fs'
import { Errno } from '../../disk/errno.ts'
import { SEARCH, WRITE, type Inode } from '../../disk/inode.ts'
import { isDots, type Place, type Tree } from '../../disk/tree.ts'
import { dropName, masked, requireEmpty, type NameCalls } from '../entries.ts'

function requireChangeable(parent: Inode): void {
  if (parent.nlink === 0) throw new Errno('ENOENT')
  parent.require(WRITE | SEARCH)
}

function vacantPlace(tree: Tree, path: string, forFolder = false): Place {
  const place = tree.locate(path)
  if (place.inode) throw new Errno('EEXIST')
  if (place.endsInSlash && !forFolder) throw new Errno('ENOENT')
  requireChangeable(place.parent)
  return place
}

function mkdir(tree: Tree, path: string, mode: number): void {
  tree.bind(vacantPlace(tree, path, true), tree.create(constants.S_IFDIR | (masked(mode) & 0o1777)))
}

function symlink(tree: Tree, target: string, path: string): void {
  if (target === '') throw new Errno('ENOENT')
  tree.bind(vacantPlace(tree, path), Object.assign(tree.create(constants.S_IFLNK | 0o777), { target }))
}

function link(tree: Tree, from: string, to: string): void {
  const inode = tree.find(from, false)
  const place = vacantPlace(tree, to)
  if (inode.folder) throw new Errno('EPERM')
  tree.detach(inode)
  tree.bind(place, inode)
  inode.nlink++
}

function unlink(tree: Tree, path: string): void {
  const place = tree.locate(path)
  const { inode } = place
  if (!inode) throw new Errno('ENOENT')
  if (isDots(place.name) || place.endsInSlash) throw new Errno(inode.folder ? 'EISDIR' : 'ENOTDIR')
  requireChangeable(place.parent)
  if (inode.folder) throw new Errno('EISDIR')
  tree.bind(place, null)
  dropName(tree, inode)
}

function rmdir(tree: Tree, path: string): void {
  const place = tree.locate(path)
  const { inode, name } = place
  if (isDots(name)) throw new Errno(name === '.' ? 'EINVAL' : name === '..' ? 'ENOTEMPTY' : 'EBUSY')
  if (!inode) throw new Errno('ENOENT')
  requireChangeable(place.parent)
  if (!inode.folder) throw new Errno('ENOTDIR')
  requireEmpty(tree, inode)
  tree.bind(place, null)
  dropName(tree, inode)
}

function rename(tree: Tree, fromPath: string, toPath: string): void {
  const from = tree.locate(fromPath)
  const to = tree.locate(toPath)
  const { inode } = from
  if (isDots(from.name) || isDots(to.name)) throw new Errno('EBUSY')
  if (!inode) throw new Errno('ENOENT')
  if (!inode.folder && (from.endsInSlash || to.endsInSlash)) throw new Errno('ENOTDIR')
  if (to.parent.isWithin(inode)) throw new Errno('EINVAL')
  if (to.inode && from.parent.isWithin(to.inode)) throw new Errno('ENOTEMPTY')
  if (to.inode === inode) {
    // Where case is ignored, this is how a name's case is changed.
    const spelling = toPath.replace(/\/+$/, '').split('/').at(-1)!
    if (from.parent !== to.parent || from.name !== to.name || spelling === from.name) return
    Object.assign(to, { name: spelling, inode: undefined })
  }
  requireChangeable(from.parent)
  requireChangeable(to.parent)
  if (to.inode && !inode.folder !== !to.inode.folder) throw new Errno(inode.folder ? 'ENOTDIR' : 'EISDIR')
  if (inode.folder && from.parent !== to.parent) inode.require(WRITE)
  if (to.inode?.folder) requireEmpty(tree, to.inode)
  tree.move(from, to, inode)
  if (to.inode) dropName(tree, to.inode)
}

/** Linux's calls. */
export const linuxCalls: NameCalls = { requireChangeable, mkdir, symlink, link, unlink, rmdir, rename }

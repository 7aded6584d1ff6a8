import type { Stats } from 'node:fs'
import type { Inode } from './inode.ts'
import type { OpenFile } from './open-file.ts'
import type { Place } from './tree.ts'

/** How much of a real entry is the test's. All that is in a `whole` folder is; in another, each entry needs its own proof. */
export type Extent = 'whole' | 'entry'

/** A name in a folder, and what it stands for. */
export type Entry = Pick<Place, 'parent' | 'name' | 'inode'>

/** What a tree needs once files have been handed over. The tree still makes every check, and then this does the same for real. */
export interface Mirror {
  /** How much of a real entry is the test's, given how much of its folder is. */
  extentOf(path: string, stats: Stats, above: Extent | undefined): Extent | undefined
  /** Whether an entry of the test's was not there before it. */
  isNew(path: string, stats: Stats): boolean
  /** The inode number that a real entry had in memory. */
  numberOf(stats: Stats): number | undefined
  /** Called after a name has been bound or removed. With `isLink`, its inode has another name. */
  bound(parent: Inode, name: string, isLink: boolean): void
  /** Renames for real, and says so. If it cannot, it takes the inode back into memory. */
  rename(from: Entry, to: Entry, inode: Inode): boolean
  /** Called as a file is opened, before it is truncated. */
  opened(file: OpenFile): void
  /** Called after an inode's mode or times have been set. */
  changed(inode: Inode, what: 'mode' | 'times'): void
}

// The system calls that add, move and remove names, by the rules of this host.
import type { NameCalls } from '../platform/entries.ts'
import { platform } from '../platform/index.ts'
import { linuxCalls } from '../platform/linux/calls.ts'
import { windowsCalls } from '../platform/windows/calls.ts'

export { masked } from '../platform/entries.ts'

const calls = { posix: linuxCalls, windows: windowsCalls }[platform.family]

export const requireChangeable: NameCalls['requireChangeable'] = calls.requireChangeable
export const mkdir: NameCalls['mkdir'] = calls.mkdir
export const symlink: NameCalls['symlink'] = calls.symlink
export const link: NameCalls['link'] = calls.link
export const unlink: NameCalls['unlink'] = calls.unlink
export const rmdir: NameCalls['rmdir'] = calls.rmdir
export const rename: NameCalls['rename'] = calls.rename

// Read as the package loads, since tests change or stub all of it.
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { performance } from 'node:perf_hooks'
import { shared, unfaked } from '@snowglobe/core'
import { realCwd } from '../disk/real.ts'

export const currentTemp = (): string => resolve(unfaked(tmpdir))

const folders = shared('folders at the start', () => ({ temp: currentTemp(), project: realCwd() }))
const { geteuid, pid, ppid, kill, platform } = process

/** The temp folder that the process was started with. */
export const firstTempFolder: string = folders.temp

/** The folder that the process was started in. */
export const firstProject: string = folders.project

export const firstProcess: Pick<NodeJS.Process, 'pid' | 'ppid' | 'kill' | 'platform'> = { pid, ppid, kill, platform }

/** When this process, or this thread of it, began. */
export const BEGAN: number = performance.timeOrigin

/** The user that this process acts as, where there are such numbers. */
export const userId = (): number | undefined => geteuid?.()

/** How the name of a folder of ledgers starts. The number is that of their format. */
export const LEDGERS_PREFIX = 'snowglobe-ledgers-1-'

/** Where all runs of this user keep their ledgers. It is there only while one of them has any. */
export const ledgersFolder = (): string => join(firstTempFolder, `${LEDGERS_PREFIX}${userId() ?? 'user'}`)

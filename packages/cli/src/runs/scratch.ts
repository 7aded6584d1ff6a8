import fs from 'node:fs'
import { messageOf } from '@snowglobe/core'
import { printable } from '@snowglobe/env/shake'

/** Removes a temp folder of ours. On Windows a process that outlived its run may hold it, which must not lose the result. */
export function removeScratch(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  } catch (error) {
    console.error(printable(`Could not remove ${folder}, which a process may still be using: ${messageOf(error)}`))
  }
}

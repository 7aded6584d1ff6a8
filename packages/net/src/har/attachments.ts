import fs from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { show, unfaked } from '@snowglobe/core'
import { LARGEST_FILE } from './format.ts'

function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/** Reads a body that an entry names in `_file`. A recording is anyone's file, so it cannot name one outside its folder. */
export function readAttachment(recording: string, name: string): Buffer {
  const refuse = (cause: string): never => {
    throw new Error(`has a body in the file ${show(name)}, which ${cause}`)
  }
  const outside = "is outside the recording's folder. Put it beside the recording"
  try {
    return unfaked(() => {
      const folder = fs.realpathSync(dirname(recording))
      // A recording made on Windows is read everywhere.
      const named = resolve(folder, name.replaceAll('\\', '/'))
      if (!isInside(folder, named)) refuse(outside)
      const path = fs.realpathSync(named)
      if (!isInside(folder, path)) refuse(outside)
      const stats = fs.statSync(path)
      if (!stats.isFile()) refuse('is not a regular file')
      if (stats.size > LARGEST_FILE) refuse('is over the limit of 100 MiB')
      return fs.readFileSync(path)
    })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code) refuse(`cannot be read (${code}). Copy the files that were saved beside the recording too`)
    throw error
  }
}

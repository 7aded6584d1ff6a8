import fs from 'node:fs'
import { join } from 'node:path'

/** Every entry under `folder`, with its mode and its bytes or target. Names in `skipped` are not entered. */
export function realTree(folder, skipped = ['node_modules']) {
  return Object.fromEntries(
    fs.readdirSync(folder).flatMap((name) => {
      const path = join(folder, name)
      const stats = fs.lstatSync(path)
      if (skipped.includes(name)) return []
      const inside = stats.isDirectory()
        ? realTree(path, skipped)
        : stats.isFile()
          ? fs.readFileSync(path, 'latin1')
          : stats.isSymbolicLink() && fs.readlinkSync(path)
      return [[name, [stats.mode, inside]]]
    }),
  )
}

import fs from 'node:fs'
import { join } from 'node:path'

const NOBODY = 65_534

/** The memory disk refuses what an ordinary user is refused, so root steps down while it uses the real one. */
export async function asOrdinaryUser(action) {
  const isRoot = process.getuid() === 0
  if (isRoot) process.seteuid(NOBODY)
  try {
    return await action()
  } finally {
    if (isRoot) process.seteuid(0)
  }
}

export function unlock(folder) {
  fs.chmodSync(folder, 0o700)
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) unlock(join(folder, entry.name))
}

/** access() goes by the real user, whom seteuid() does not change. */
export const comparable = (steps) => steps.filter(({ name }) => name !== 'access' || process.getuid() !== 0)

/** A locked real file cannot be read for a copy, and hard links between real files are not kept. */
export const forLower = (steps) =>
  comparable(steps).filter(({ name, args }) => !['link', 'chmod'].includes(name) && args.at(-1)?.mode === undefined)

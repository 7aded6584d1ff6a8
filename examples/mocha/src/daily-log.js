import { appendFile, mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'

/** Appends a line to today's file in `folder`, and keeps the files of the last `days` days that have any. */
export async function log(folder, line, days = 7) {
  await mkdir(folder, { recursive: true })
  await appendFile(join(folder, `${new Date().toISOString().slice(0, 10)}.log`), `${line}\n`)
  for (const name of (await readdir(folder)).sort().slice(0, -days)) await rm(join(folder, name))
}

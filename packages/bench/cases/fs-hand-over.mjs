// One measurement of handing files to children. Usage: node --expose-gc fs-hand-over.mjs <work> <stack> <size>
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTestEnv } from 'snowglobe'
import { measure } from '../harness/case.mjs'

const FILES_PER_SPAWN = 10

await measure({
  // Both have the package loaded, since starting a child costs in proportion to the parent's memory.
  stacks: {
    snowglobe: () => () => true,
    realDisk: () => () => false,
  },
  works: {
    /** Writes `count` files, and then has each child read one that has just changed. The undo is timed too. */
    filesAndSpawns(count, _noteMemory, inMemory) {
      const env = createTestEnv(inMemory ? {} : { fs: false })
      const cwd = fs.mkdtempSync(join(tmpdir(), 'bench-'))
      for (let index = 0; index < count; index++) fs.writeFileSync(join(cwd, `${index}.txt`), `file number ${index}`)
      for (let index = 0; index < count; index += FILES_PER_SPAWN) {
        fs.writeFileSync(join(cwd, `${index}.txt`), `changed ${index}`)
        const seen = execFileSync('cat', [`${index}.txt`], { cwd, encoding: 'utf8' })
        if (seen !== `changed ${index}`) throw new Error(`${index}.txt was read wrongly`)
      }
      if (!inMemory) fs.rmSync(cwd, { recursive: true })
      env.restore()
    },
  },
})

// One measurement of handing files to children. Usage: node --expose-gc fs-hand-over.mjs <work> <stack> <size>
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { measure } from '../harness/case.mjs'

const FILES_PER_SPAWN = 10

await measure({
  // Each gives what begins a test. That gives what ends it, which is timed too.
  stacks: {
    async snowglobe() {
      const { createTestEnv } = await import('snowglobe')
      return () => () => createTestEnv().restore
    },
    realDisk: () => () => () => (folder) => fs.rmSync(folder, { recursive: true }),
  },
  works: {
    /** Writes `count` files, and then has each child read one that has just changed. */
    filesAndSpawns(count, _noteMemory, beginTest) {
      const endTest = beginTest()
      const cwd = fs.mkdtempSync(join(tmpdir(), 'bench-'))
      for (let index = 0; index < count; index++) fs.writeFileSync(join(cwd, `${index}.txt`), `file number ${index}`)
      for (let index = 0; index < count; index += FILES_PER_SPAWN) {
        fs.writeFileSync(join(cwd, `${index}.txt`), `changed ${index}`)
        const seen = execFileSync('cat', [`${index}.txt`], { cwd, encoding: 'utf8' })
        if (seen !== `changed ${index}`) throw new Error(`${index}.txt was read wrongly`)
      }
      endTest(cwd)
    },
  },
})

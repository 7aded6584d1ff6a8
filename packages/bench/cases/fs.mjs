// One measurement of the disk. Usage: node --expose-gc fs.mjs <work> <stack> <size>
import nodeFs from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { measure } from '../harness/case.mjs'

let round = 0

await measure({
  stacks: {
    async snowglobe() {
      const { createTestEnv } = await import('snowglobe')
      return () => createTestEnv() && nodeFs
    },
    async byHand() {
      const { fs } = await import('memfs')
      return () => fs
    },
  },
  works: {
    smallFiles(count, _noteMemory, fs) {
      const folder = `/data/${round++}`
      fs.mkdirSync(folder, { recursive: true })
      for (let index = 0; index < count; index++) {
        const path = `${folder}/${index}.txt`
        fs.writeFileSync(path, `file number ${index}`)
        if (fs.statSync(path).size !== fs.readFileSync(path, 'utf8').length) throw new Error(`${path} was read wrongly`)
      }
    },
    async streamedKilobytes(count, _noteMemory, fs) {
      const path = `/stream-${round++}`
      const chunks = Array.from({ length: Math.ceil(count / 50) }).fill(Buffer.alloc(50_000, 1))
      await pipeline(Readable.from(chunks), fs.createWriteStream(path))
      let read = 0
      for await (const chunk of fs.createReadStream(path)) read += chunk.length
      if (read !== chunks.length * 50_000) throw new Error(`${path} was read wrongly`)
    },
  },
})

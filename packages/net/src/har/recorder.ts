import fs from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { dirname } from 'node:path'
import { threadId } from 'node:worker_threads'
import { conflict, real, unfaked, unsupported } from '@snowglobe/core'
import type { Exchange } from '../http/exchange.ts'
import { entryOf } from './entry.ts'
import { comparableBody, keyOf, type HarEntry } from './format.ts'
import { LARGEST_FILE, readEntries } from './read.ts'

const LOCK_PATIENCE_MS = 10_000

function identityOf({ request: { method, url, postData } }: HarEntry): string {
  return `${keyOf(method, url)}\n${comparableBody(postData?.text ?? '', postData?.mimeType ?? '')}`
}

/** Test files in other processes may record to the same file. */
function withLock(path: string, action: () => void): void {
  const lock = `${path}.lock`
  const began = real.monotonic()
  for (;;) {
    try {
      fs.mkdirSync(lock)
      break
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
      if (real.monotonic() - began > LOCK_PATIENCE_MS)
        throw conflict(`${path} is locked. If no test is running, delete ${lock}.`)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
  try {
    action()
  } finally {
    fs.rmdirSync(lock)
  }
}

function writeAtomically(path: string, text: string): void {
  const draft = `${path}.${process.pid}-${threadId}.tmp`
  try {
    fs.writeFileSync(draft, text, { flush: true })
    fs.renameSync(draft, path)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Collects what real servers answer in one test, and merges it into a HAR file. */
export class Recorder {
  readonly #path: string
  readonly #entries: HarEntry[] = []
  /** Adds the entry of each event stream that is still open, or that its client has closed. */
  readonly #unended = new Set<() => void>()

  constructor(path: string) {
    this.#path = path
  }

  capture(exchange: Exchange, response: IncomingMessage): void {
    const { supplies, world } = exchange.network!
    const startedAt = supplies.now()
    const chunks: Buffer[] = []
    response.on('data', (chunk) => chunks.push(chunk))
    const add = (): void => {
      this.#unended.delete(add)
      response.off('end', add)
      try {
        this.#entries.push(entryOf(exchange, response, Buffer.concat(chunks), startedAt))
      } catch (error) {
        world.fault(error)
      }
    }
    response.on('end', add)
    if (response.headers['content-type']?.startsWith('text/event-stream')) this.#unended.add(add)
  }

  /** New entries replace the file's older ones for the same request. The rest stay, so one test can be recorded alone. */
  save(): void {
    for (const add of this.#unended) add()
    const [path, entries] = [this.#path, this.#entries.splice(0)]
    if (entries.length === 0) return
    unfaked(() => {
      fs.mkdirSync(dirname(path), { recursive: true })
      withLock(path, () => {
        const replaced = new Set(entries.map(identityOf))
        const kept = (fs.existsSync(path) ? readEntries(path) : []).filter((entry) => !replaced.has(identityOf(entry)))
        // Sorted, so that the order of the tests does not show in a diff. Repeats of one request keep their order.
        const keyed = [...kept, ...entries].map((entry) => [identityOf(entry), entry] as const)
        const sorted = keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, entry]) => entry)
        const text = `${JSON.stringify({ log: { version: '1.2', creator: { name: 'snowglobe', version: '1' }, entries: sorted } }, null, 2)}\n`
        if (Buffer.byteLength(text) > LARGEST_FILE)
          throw unsupported(`${path} would pass the limit of 100 MiB. Record to several files.`)
        writeAtomically(path, text)
      })
    })
  }
}

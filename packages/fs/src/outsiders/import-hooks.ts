// `import()` can be heard of only through loader hooks. They change how Node loads every module, so they are registered
// only once a test has written something that could be one.
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MessageChannel, type MessagePort } from 'node:worker_threads'
import { currentFake, shared, unfaked, type Key } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { beforeImport } from './imports.ts'
import { Module } from './modules.ts'

interface Question {
  specifier: string
  parentURL: string | undefined
  port: MessagePort
}

const DISK: Key<MemoryDisk> = 'fs'

const hooks = shared('import hooks', () => ({
  disks: new Set<MemoryDisk>(),
  /** How many of those there are, for the thread of the hooks. */
  count: undefined as Int32Array | undefined,
  inThread: undefined as { deregister(): void } | undefined,
}))

// It runs on Node's thread for hooks. import.meta.resolve() blocks the thread that would answer, so it cannot wait long.
const OFF_THREAD = `
let port, count
export const initialize = (data) => void ({ port, count } = data)
const within = (ms, answer) => Promise.race([answer, new Promise((done) => setTimeout(done, ms).unref())])
export async function resolve(specifier, context, next) {
  if (Atomics.load(count, 0) === 0 || specifier.startsWith('node:')) return next(specifier, context)
  const { port1, port2 } = new MessageChannel()
  const answer = new Promise((done) => port1.once('message', done))
  port.postMessage({ specifier, parentURL: context.parentURL, port: port2 }, [port2])
  try {
    const refusal = await within(2000, answer)
    if (refusal) throw Object.assign(new Error(refusal.message), refusal)
    return await next(specifier, context)
  } finally {
    port1.close()
  }
}`

function announce(disk: MemoryDisk, specifier: string, parentURL: string | undefined, readsRealDisk: boolean): void {
  const isRelative = /^\.{0,2}\//.test(specifier) && parentURL?.startsWith('file:')
  const folder = parentURL?.startsWith('file:') ? dirname(fileURLToPath(parentURL)) : disk.absolute('.')
  beforeImport(disk, isRelative ? new URL(specifier, parentURL).href : specifier, folder, readsRealDisk)
}

function answer({ specifier, parentURL, port }: Question): void {
  let refusal: object | undefined
  try {
    // The question has no async context, so each test is asked.
    for (const disk of hooks.disks) announce(disk, specifier, parentURL, true)
  } catch (error) {
    const { name, message, code } = error as Error & { code?: string }
    refusal = { name, message, code }
  }
  port.postMessage(refusal)
}

function registerOffThread(): Int32Array {
  const { port1, port2 } = new MessageChannel()
  const count = new Int32Array(new SharedArrayBuffer(4))
  port1.on('message', answer).unref()
  const url = `data:text/javascript,${encodeURIComponent(OFF_THREAD)}`
  Module.register(url, { data: { port: port2, count }, transferList: [port2] })
  return count
}

function registerInThread(): { deregister(): void } {
  return Module.registerHooks({
    resolve(specifier, context, next) {
      const disk = currentFake(DISK)
      if (disk && hooks.disks.has(disk) && !Array.from(context.conditions).includes('require'))
        announce(disk, specifier, context.parentURL, false)
      return next(specifier, context)
    },
  })
}

function update(): void {
  const { size } = hooks.disks
  if (!('registerHooks' in Module)) return void Atomics.store((hooks.count ??= unfaked(registerOffThread)), 0, size)
  if (size > 0) return void (hooks.inThread ??= unfaked(registerInThread))
  hooks.inThread?.deregister()
  hooks.inThread = undefined
}

/** From now on, hands files of `disk` over to `import()`. */
export function watchImports(disk: MemoryDisk): void {
  hooks.disks.add(disk)
  update()
}

/** Ends `watchImports()`. */
export function unwatchImports(disk: MemoryDisk): void {
  if (hooks.disks.delete(disk)) update()
}

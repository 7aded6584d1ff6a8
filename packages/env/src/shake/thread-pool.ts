import type { Transform } from 'node:stream'
import {
  captureSite,
  currentWorld,
  requirePrivate,
  whenLoaded,
  type AnyFunction,
  type Patcher,
  type Site,
} from '@snowglobe/core'
import { DISK, VariedWorld } from './disturbance.ts'

const CRYPTO = 'argon2 checkPrime generateKey generateKeyPair generatePrime hkdf pbkdf2 scrypt sign verify'.split(' ')
const FILES =
  'access appendFile copyFile lstat mkdir open readFile readdir rename rm rmdir stat unlink writeFile'.split(' ')

type Hold = (finish: () => void) => void

/** Names the work as it starts, since the order in which it ends is chance. */
function holdFor(what: string, site: Site = captureSite()): Hold | undefined {
  const varied = VariedWorld.current()
  if (!varied) return undefined
  const name = varied.delays.next(what)
  return (finish) => (varied.isActive ? varied.hold(name, varied.delays.take(name), finish, site) : finish())
}

function delayCallback(patcher: Patcher, owner: object, key: string, what: string, applies = () => true): void {
  patcher.wrap(owner, key, (original) => {
    return function (this: unknown, ...args: unknown[]) {
      const callback = args.at(-1) as AnyFunction
      const hold = typeof callback === 'function' && applies() && holdFor(what)
      if (!hold) return original.apply(this, args)
      return original.call(this, ...args.slice(0, -1), (...results: unknown[]) => hold(() => callback(...results)))
    }
  })
}

function delayPromise(patcher: Patcher, owner: object, key: string, what: string, applies = () => true): void {
  patcher.wrap(owner, key, (original) => {
    return function (this: unknown, ...args: unknown[]) {
      const hold = applies() && holdFor(what)
      const result: unknown = original.apply(this, args)
      return hold ? Promise.resolve(result).finally(() => new Promise<void>(hold)) : result
    }
  })
}

// A stream's work waits for its thread, which is all that a reader can tell from work that is slow.
function delayCompression(patcher: Patcher, prototype: object): void {
  while (!Object.hasOwn(prototype, '_transform')) prototype = Object.getPrototypeOf(prototype)
  patcher.wrap(prototype, '_transform', (original) => {
    return function (
      this: Transform & { _handle?: unknown },
      ...args: [chunk: unknown, encoding: unknown, done: () => void]
    ) {
      const hold = holdFor('compression')
      if (!hold) return original.apply(this, args)
      requirePrivate(Reflect.has(this, '_handle'), "a zlib stream's _handle")
      // Node takes a chunk for the last if the stream has ended by the time that its work is queued.
      const asQueued = { value: this.writableEnded, configurable: true }
      hold(() => {
        if (!this._handle) return args[2]()
        Object.defineProperty(this, 'writableEnded', asQueued)
        try {
          original.apply(this, args)
        } finally {
          Reflect.deleteProperty(this, 'writableEnded')
        }
      })
    }
  })
}

/** Lets the ends of crypto, compression and DNS lookups be delayed. */
export function delayThreadPool(patcher: Patcher): void {
  whenLoaded<typeof import('node:crypto')>(patcher, 'crypto', (crypto) => {
    for (const name of CRYPTO) delayCallback(patcher, crypto, name, `crypto.${name}()`)
    const subtle: object = Object.getPrototypeOf(crypto.webcrypto.subtle)
    for (const name of Object.keys(subtle)) delayPromise(patcher, subtle, name, `crypto.subtle.${name}()`)
  })
  whenLoaded<typeof import('node:dns')>(patcher, 'dns', (dns) => {
    delayCallback(patcher, dns, 'lookup', 'dns.lookup()')
    delayPromise(patcher, dns.promises, 'lookup', 'dns.lookup()')
  })
  whenLoaded<typeof import('node:zlib')>(patcher, 'zlib', ({ Gzip }) => delayCompression(patcher, Gzip.prototype))
}

/** Likewise for the real disk, where the memory disk is switched off. */
export function delayRealDisk(patcher: Patcher): void {
  const fs = process.getBuiltinModule('node:fs')
  const isReal = (): boolean => !currentWorld()?.active.get(DISK)
  for (const name of FILES) {
    delayCallback(patcher, fs, name, `fs.${name}()`, isReal)
    delayPromise(patcher, fs.promises, name, `fs.${name}()`, isReal)
  }
}

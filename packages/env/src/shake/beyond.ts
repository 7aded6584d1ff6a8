import { captureSite, currentWorld, describeSite, listen, whenLoaded, type Patcher, type Site } from '@snowglobe/core'
import { isForTheUser } from './lines.ts'
import { CHILD_PROCESS } from './protocol.ts'

interface Use {
  what(): string
  site: Site
  /** Whether it is still there for a later test to use. */
  lasts: boolean
}

const MOST_KEPT = 20

/** What tests use that no env holds, and so can differ between runs with the same settings. */
export class Beyond {
  #uses: Use[] = []

  watch(patcher: Patcher): void {
    type Ending = { once(event: 'exit', listener: () => void): unknown }
    const watchUntilExit = (subject: Ending, what: () => string): void => {
      const use = this.#add(what, true)
      subject.once('exit', () => (use.lasts = false))
    }
    listen<{ worker: Ending }>(patcher, 'worker_threads', ({ worker }) =>
      watchUntilExit(worker, () => 'a worker thread'),
    )
    listen<{ process: Ending & { spawnfile?: string } }>(patcher, 'child_process', ({ process: child }) =>
      watchUntilExit(child, () => `${CHILD_PROCESS}, ${child.spawnfile?.replace(/^.*[\\/]/, '')}`),
    )
    const add = this.#add.bind(this)
    const note = (owner: object, key: string, what: (first: unknown) => string): void =>
      patcher.wrap(owner, key, (original) => {
        return function (this: unknown, ...args: unknown[]) {
          add(() => what(args[0]), false)
          return original.apply(this, args)
        }
      })
    const program = (command: unknown): string =>
      String(command)
        .split(' ')[0]!
        .replace(/^.*[\\/]/, '')
    for (const key of ['spawnSync', 'execSync', 'execFileSync'])
      note(process.getBuiltinModule('node:child_process'), key, (command) => `${CHILD_PROCESS}, ${program(command)}`)
    whenLoaded(patcher, 'crypto', (crypto) => {
      for (const key of ['generateKeyPair', 'generateKeyPairSync', 'generateKey', 'generateKeySync'])
        note(crypto, key, () => 'key generation')
      for (const name of ['ECDH', 'DiffieHellman'])
        note(Reflect.get(crypto, name).prototype as object, 'generateKeys', () => 'key generation')
    })
  }

  /** Forgets what has ended, as an attempt begins. */
  prune(): void {
    this.#uses = this.#uses.filter(({ lasts }) => lasts)
  }

  describe(): string[] {
    return this.#uses.map(({ what, site }) => {
      const where = describeSite(site)
      return where ? `${what()} (${where})` : what()
    })
  }

  #add(what: () => string, lasts: boolean): Use {
    const use = { what, site: captureSite(), lasts }
    const world = currentWorld()
    // Outside tests, a runner or a compiler starts its own.
    const counts = world && (!world.outsideTests || (lasts && isForTheUser(use.site)))
    if (counts && this.#uses.length < MOST_KEPT) this.#uses.push(use)
    return use
  }
}

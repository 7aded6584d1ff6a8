import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { unsupported } from './errors.ts'
import type { Patcher } from './patcher.ts'
import { unfaked } from './routing.ts'

/** Subscribes to a diagnostics channel for as long as `patcher`'s changes stand. */
export function listen<Message>(patcher: Patcher, channel: string, listener: (message: Message) => void): void {
  subscribe(channel, listener as (message: unknown) => void)
  patcher.onUndo(() => unsubscribe(channel, listener as (message: unknown) => void))
}

const lastFound = new Map<string, symbol>()

/** Finds a symbol that Node keeps to itself, by its description. */
export function ownSymbol(object: object, description: string): symbol | undefined {
  const last = lastFound.get(description)
  if (last && Object.hasOwn(object, last)) return last
  const found = Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description)
  if (found) lastFound.set(description, found)
  return found
}

/** Whose a private part is: a name with its version, or a package whose version is looked up for the error. */
type Owner = string | { package: string }

function nameOf(owner: Owner): string {
  if (typeof owner === 'string') return owner
  const { createRequire } = process.getBuiltinModule('node:module')
  for (const from of [`${process.cwd()}/`, import.meta.url]) {
    try {
      const manifest = unfaked(() => createRequire(from)(`${owner.package}/package.json`) as { version: string })
      return `${owner.package} ${manifest.version}`
    } catch {
      // It is not installed there.
    }
  }
  return `this version of ${owner.package}`
}

/** Throws unless a private part that we rest on is as we know it. Without it a fake would fail in silence. */
export function requirePrivate(isThere: unknown, part: string, owner?: Owner): asserts isThere {
  if (isThere) return
  const name = nameOf(owner ?? `Node ${process.version}`)
  throw unsupported(`Snowglobe needs ${part}, which ${name} does not have. Update Snowglobe, or use another version.`)
}

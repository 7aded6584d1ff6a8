import { unsupported } from './errors.ts'

/** Throws on a Node that lacks what the fakes are built on. Call it before any of them loads. */
export function checkNodeVersion(): void {
  if (typeof process.getBuiltinModule === 'function') return
  throw unsupported(`Snowglobe needs Node 20.19, or 22.3 or later, and this is Node ${process.version}.`)
}

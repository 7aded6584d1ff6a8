import { dirname, isAbsolute, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { unfaked } from './routing.ts'
import { shared } from './state.ts'

/** An unformatted stack. Capturing one costs microseconds; formatting waits until a report needs it. */
export interface Site {
  readonly stack?: string
}

/** A position in a file. Lines and columns count from 1. */
export interface Frame {
  file: string
  line: number
  column: number
}

// Enough to climb out of an HTTP client or a scheduler library to the user's line.
const DEFAULT_DEPTH = 30

const here = dirname(fileURLToPath(import.meta.url))
// In the workspace, this package's siblings are ours too. A bundle keeps this code at the top of its folder.
const ownFolders = shared('own folders', () => new Set<string>())
if (!import.meta.url.endsWith('.ts')) ownFolders.add(here + sep)
const workspace = import.meta.url.endsWith('.ts') ? dirname(dirname(here)) + sep : undefined

function isOurs(file: string): boolean {
  if (workspace && file.startsWith(workspace)) return file.slice(workspace.length).split(sep)[1] === 'src'
  return [...ownFolders].some((folder) => file.startsWith(folder))
}

/** Remembers where the current call came from. */
export function captureSite(depth: number = DEFAULT_DEPTH): Site {
  const site = {}
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = depth
  Error.captureStackTrace(site, captureSite)
  Error.stackTraceLimit = limit
  return site
}

const firstSites = shared('first sites', () => new WeakMap<object, Site>())

/** Where a socket or the like was first seen. Several fakes ask that in one call, and share one capture. */
export function firstSiteOf(subject: object): Site {
  if (!firstSites.has(subject)) firstSites.set(subject, captureSite())
  return firstSites.get(subject)!
}

/** Spares {@link firstSiteOf} the capture, for something that no report will name. */
export function giveNoSite(subject: object): void {
  firstSites.set(subject, {})
}

/** The frames of a site that are in files, innermost first, without Node's and our own. */
export function framesOf(site: Site | undefined): Frame[] {
  const frames: Frame[] = []
  for (const text of unfaked(() => String(site?.stack ?? '')).split('\n')) {
    const match = /^\s+at (?:async )?(?:[^/\\]*? \()?(.+?)(?:\?[^/\\]*)?:(\d+):(\d+)\)?$/.exec(text)
    if (!match) continue
    const [, location = '', line, column] = match
    const file = location.startsWith('file://') ? fileURLToPath(location) : location
    if (isAbsolute(file) && !isOurs(file)) frames.push({ file, line: Number(line), column: Number(column) })
  }
  return frames
}

/** Whether a frame belongs to an installed package. */
export function inDependency(frame: Pick<Frame, 'file'>): boolean {
  return /[\\/]node_modules[\\/]/.test(frame.file)
}

/** The user's line in a site, as `src/stock.ts:14`; failing that, the innermost dependency's. */
export function describeSite(site: Site | undefined): string | undefined {
  const frames = framesOf(site)
  const frame = frames.find((candidate) => !inDependency(candidate)) ?? frames[0]
  return frame && describeFrame(frame)
}

/** A frame as `src/stock.ts:14`. */
export function describeFrame(frame: Frame): string {
  return unfaked(() => {
    const { file, line } = frame
    const path = inDependency(frame) ? file.slice(file.lastIndexOf('node_modules')) : relative(process.cwd(), file)
    return `${path.replaceAll(sep, '/')}:${line}`
  })
}

/** Gives an error the stack of the call that it is about, in place of that of the place where it was noticed. */
export function pointAt<E extends Error>(error: E, site: Site | undefined): E {
  const frames = framesOf(site).map(({ file, line, column }) => `\n    at ${file}:${line}:${column}`)
  error.stack = `${error.name}: ${error.message}${frames.join('')}`
  return error
}

/** `what`, followed by its line where one is known. */
export function withSite(what: string, site: Site | undefined): string {
  const where = describeSite(site)
  return where ? `${what}, created at ${where}` : what
}

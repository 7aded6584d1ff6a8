import { tmpdir } from 'node:os'
import { drawLatency, holdPatches, outsideWorld, real, unfaked, unsupported } from '@snowglobe/core'
import type { FakeInstance, ImportListener, LatencyRange, Leak, Site, Supplies, World } from '@snowglobe/core'
import { createControls, type FsControls } from './controls.ts'
import { retire, type Descriptor } from './descriptors.ts'
import { Errno } from './disk/errno.ts'
import type { Inode } from './disk/inode.ts'
import { Tree } from './disk/tree.ts'
import { Faults, type FsOperation } from './faults.ts'
import { plant, seedsLike } from './files.ts'
import { FirstState } from './first-state.ts'
import { Sharing } from './hand-over/sharing.ts'
import type { FsSettings } from './options.ts'
import { beforeImport } from './outsiders/imports.ts'
import type { PathTest } from './patterns.ts'
import { platform } from './platform/index.ts'

/** A watcher, as its disk sees it. */
export interface Watching extends Omit<Leak, 'lasting'> {
  /** What it watches, with no links in the path. */
  path: string
  recursive: boolean
  hasRef(): boolean
  stop(): void
}

const DRAIN_TURNS = 10
/** These act on a link itself, and not on what it leads to. */
const ON_THE_NAME = new Set<FsOperation>(['remove', 'rename', 'link', 'mkdir'])

/** One world's disk. */
export class MemoryDisk implements FakeInstance<FsSettings, FsControls>, ImportListener {
  readonly world: World
  readonly supplies: Supplies
  readonly faults: Faults = new Faults()
  readonly descriptors: Set<Descriptor> = new Set()
  readonly watchers: Set<Watching> = new Set()
  readonly sharing: Sharing = new Sharing(this)
  readonly first: FirstState = new FirstState(this)
  base: 'disk' | 'empty' = 'disk'
  listing: 'sorted' | 'shuffled' = 'sorted'
  latency: LatencyRange | undefined
  /** Rises with each crash, which also kills the calls that are in flight. */
  boots = 0
  /** Set while the work of an async call runs. */
  asyncCall: { site: Site | undefined } | undefined
  /** Each name's place in a shuffled listing. */
  readonly ranks: Map<string, number> = new Map()
  readonly #passthrough: PathTest[] = []
  #inFlight = 0
  /** The last path on a network share that was asked about. */
  #remotePath: string | undefined
  #releasePatches: (() => unknown) | undefined
  #tree: Tree | undefined
  #controls: FsControls | undefined

  constructor(world: World, supplies: Supplies) {
    this.world = world
    this.supplies = supplies
  }

  get tree(): Tree {
    if (this.#tree) return this.#tree
    const { world, supplies } = this
    const now = (): number => supplies.now()
    const stamp = (): number => world.disturbance?.dateOfFile(now()) ?? now()
    this.#tree = new Tree({ now, elapsed: () => world.elapsed(), stamp }, this.sharing)
    this.#tree.listeners.add(this.sharing.noteChange)
    return this.#tree
  }

  get controls(): FsControls {
    return (this.#controls ??= createControls(this))
  }

  /** The working directory, if it is only in memory. */
  get memoryCwd(): string | undefined {
    return this.#tree?.cwd?.path
  }

  configure({ base, files, passthrough = [], handOver, latency, listing, caseSensitive, capacity }: FsSettings): void {
    this.#passthrough.push(...passthrough)
    this.sharing.isOn = handOver ?? this.sharing.isOn
    this.latency = latency ?? this.latency
    this.listing = listing ?? this.listing
    if (caseSensitive !== undefined) this.tree.layers.caseSensitive = caseSensitive
    if (capacity !== undefined) this.tree.store.capacity = capacity
    if (base && base !== this.base) this.#setBase(base)
    if (files) plant(this.tree, files, this.first.given)
  }

  absolute(path: string): string {
    return platform.absolute(path, () => this.memoryCwd ?? unfaked(() => process.cwd()))
  }

  /** Whether calls on `path` go to the real disk. */
  passesThrough(path: string): boolean {
    const absolute = this.absolute(path)
    if (!platform.isLocal(absolute)) this.#remotePath = absolute
    return platform.isDevice(absolute) || this.#passthrough.some((matches) => matches(absolute))
  }

  /** Fails the current system call if the test has asked for that. */
  trip(operation: FsOperation, ...paths: string[]): void {
    if (!this.faults.any) return
    const { tree } = this
    const given = paths.map((path) => this.absolute(path))
    const follows = !ON_THE_NAME.has(operation)
    const places = given.flatMap((path) => [tree.placeOf(path, false), ...(follows ? [tree.placeOf(path)] : [])])
    const code = this.faults.take(operation, [...new Set([...given, ...places])], (path) => tree.placeOf(path))
    if (!code) return
    this.world.record('fault', `${code} for ${operation} ${paths.join(' ')}`)
    throw new Errno(code)
  }

  /** A folder's entries, for a caller who may go on to use them. */
  list(folder: Inode): string[] {
    const names = this.tree.layers.names(folder)
    const { entries } = folder.folder!
    this.sharing.handOver?.owner.census.noteListed(
      folder.path,
      names.filter((name) => !entries.has(name)),
    )
    return names
  }

  beforeImport(specifier: string, folder: string, readsRealDisk: boolean): void {
    if (this.sharing.hasChanged) beforeImport(this, specifier, folder, readsRealDisk)
  }

  /** Runs the work of an async call, on a later turn or after the latency. */
  later(what: string, work: () => void): void {
    this.world.used.asyncFs = true
    const { disturbance, live } = this.world
    if (!this.latency && live && disturbance) return void disturbance.complete(what, () => this.#soon(work))
    if (!this.latency || !live) return this.#soon(work)
    this.supplies.delay(drawLatency(this.latency, this.supplies.random('fs:latency')), what, work)
  }

  /** The error for what the disk cannot do. It fails the test even if it is caught. */
  refuse(message: string): Error {
    const error = unsupported(message)
    this.world.fault(error)
    return error
  }

  hints(): string[] {
    const hints = this.faults.unmatched('all')
    if (!this.#tree) return hints
    const remote = this.#remotePath
    if (remote && !this.passesThrough(remote) && !this.#tree.peek(remote))
      hints.push(`${remote} is on a network share, which tests do not see. Add it to fs: { passthrough }.`)
    const { filled, capacity } = this.#tree.store
    if (filled)
      hints.push(`The memory disk was full at ${capacity} bytes. Raise fs: { capacity } if that was not meant.`)
    return [...hints, ...this.sharing.hints()]
  }

  drain(): Promise<void> | undefined {
    return this.sharing.handOver?.drain()?.then(() => this.#drainFiles()) ?? this.#drainFiles()
  }

  // A server answers before the stream that it has sent closes its file.
  #drainFiles(): Promise<void> | undefined {
    if (this.descriptors.size === 0 || this.#inFlight === 0) return undefined
    return new Promise((resolve) => {
      const look = (turns: number): unknown =>
        this.#inFlight === 0 || turns === 0 ? resolve() : real.setImmediate(look, turns - 1)
      look(DRAIN_TURNS)
    })
  }

  leaks(): Leak[] {
    const files = [...this.descriptors].map(({ file, site }) => ({ what: `the open file ${file.inode.path}`, site }))
    const watchers = [...this.watchers].filter((watcher) => watcher.hasRef())
    return [...files, ...watchers].map(({ what, site }) => ({ what, site, lasting: false }))
  }

  endTest(): Leak[] {
    for (const line of this.faults.unmatched('counted')) this.world.warn(line)
    this.faults.clear()
    return []
  }

  // Descriptors stay open: a stream that the test left behind must be able to finish, in memory.
  close(): void {
    for (const line of this.faults.unmatched('counted')) this.world.warn(line)
    for (const watcher of this.watchers) watcher.stop()
    this.descriptors.forEach(retire)
    // The runner's setup may end with this test, and the next call of a chain that it left must not find the real disk.
    if (this.#inFlight > 0 && outsideWorld()) this.#releasePatches = holdPatches()
    this.sharing.end()
  }

  #soon(work: () => void): void {
    this.#inFlight++
    real.setImmediate(() => {
      this.#inFlight--
      if (this.#releasePatches) real.setImmediate(() => this.#releaseIfQuiet())
      work()
    })
  }

  #releaseIfQuiet(): void {
    if (this.#inFlight > 0) return
    this.#releasePatches?.()
    this.#releasePatches = undefined
  }

  #setBase(base: 'disk' | 'empty'): void {
    const { tree } = this
    this.base = base
    this.sharing.handOver?.refresh('base')
    if (base === 'disk') return tree.layers.showDisk(tree.root, platform.rootPath)
    tree.layers.hideDisk(tree.root)
    tree.forgetCwd()
    plant(
      tree,
      unfaked(() => [process.cwd(), tmpdir()].flatMap((path) => seedsLike(this.absolute(path)))),
      this.first.given,
    )
  }
}

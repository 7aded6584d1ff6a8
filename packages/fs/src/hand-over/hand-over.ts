import { isMainThread } from 'node:worker_threads'
import { listLines, real, unfaked } from '@snowglobe/core'
import { isWithin, lineage } from '../disk/paths.ts'
import { enterReal, realCwd, realStatus } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { firstProject } from './at-start.ts'
import { Echo } from './echo.ts'
import { factsOfEntering, factsOfNaming, type Outsider } from './outsider.ts'
import { Ownership } from './ownership.ts'
import { takeBack } from './recall.ts'
import { Reconciler } from './reconcile.ts'
import { describeAstray, describeStale, stalenessOf, type Staleness } from './stale.ts'
import { unfinished } from './unfinished.ts'
import { WriteThrough } from './write-through.ts'
import type { Zone } from './zones.ts'

const GRACE_MS = 2000

/** All that one test shares with its outsiders, from the first of them to the test's end. */
export class HandOver {
  readonly owner: Ownership
  readonly #disk: MemoryDisk
  readonly #reconciler: Reconciler
  readonly #mirror: WriteThrough
  readonly #echo: Echo
  readonly #running = new Set<Outsider>()
  readonly #entered = new Set<string>()

  constructor(disk: MemoryDisk) {
    const { tree } = disk
    this.#disk = disk
    this.owner = new Ownership((path) => disk.passesThrough(path))
    this.#reconciler = new Reconciler(tree, this.owner)
    this.#mirror = tree.layers.mirror = new WriteThrough(tree, this.owner, this.#reconciler)
    this.#echo = new Echo(disk)
    unfinished.add(this)
  }

  /** Whether any file of the test is on the real disk. */
  get hasFiles(): boolean {
    return this.owner.ledger.isOpen
  }

  /** Hands over what `outsider` may need, or throws if it would read a stale file. Returns what to call when it stops. */
  admit(outsider: Outsider): () => void {
    const { tree } = this.#disk
    const { owner } = this
    if (this.#isRoutine(outsider)) return this.#readmit(outsider)
    const folder = outsider.folder && tree.placeOf(outsider.folder)
    const named = [...new Set([...outsider.needs, ...(outsider.mentions ?? [])].map((path) => tree.placeOf(path)))]
    const paths = folder ? [folder, ...named] : named
    tree.dates.mark()
    if (owner.saveBaselines()) this.#mirror.needsFullPass = true
    if (folder && !this.#entered.has(folder)) for (const fact of factsOfEntering(folder)) owner.note(fact)
    if (folder) this.#entered.add(folder)
    for (const path of named) if (tree.peek(path)?.folder) owner.claims.add({ kind: 'pointed', path })
    this.#flush(paths)
    for (const path of paths) owner.reach(path)
    const isAstray = outsider.inheritsFolder && !owner.zones.of(folder!) && stalenessOf(this.#disk, folder!)
    for (const path of [...(outsider.folder && !isAstray ? [outsider.folder] : []), ...outsider.needs])
      this.requireFresh(outsider.what, path)
    if (outsider.onlyReads) return () => {}
    if (isAstray) this.#disk.world.warn(describeAstray(outsider.what, folder!))
    this.#disk.sharing.staleFiles.warnIfUnder(outsider.what, paths)
    this.#followIntoCwd()
    this.#expect(folder, named)
    return this.#run(outsider)
  }

  /** Throws if the outsider `what` would not find at `path` what the test has there. */
  requireFresh(what: string, path: string, kinds: readonly Staleness[] = ['missing', 'changed', 'removed']): void {
    const staleness = stalenessOf(this.#disk, path)
    if (!staleness || !kinds.includes(staleness)) return
    const steps = lineage(this.#disk.tree.placeOf(path))
    if (
      staleness === 'removed' &&
      steps.some((step) => this.#reconciler.covered.has(step)) &&
      this.#disk.base === 'empty'
    )
      return
    const refusal = steps.map((step) => this.#reconciler.refused.get(step)).find(Boolean)
    throw this.#disk.refuse(describeStale(what, path, staleness, refusal))
  }

  /** Call it when the base of the disk has changed, and when a watcher has started. */
  refresh(what: 'base' | 'watchers'): void {
    if (what === 'base') this.#mirror.needsFullPass = true
    else if (this.#mirror.running > 0) this.#echo.start()
  }

  /** Lets children that the test has not awaited finish, since their files are about to go. */
  drain(): Promise<void> | undefined {
    const isBusy = (): boolean => this.hasFiles && [...this.#running].some((outsider) => outsider.isAwaited?.())
    if (!isBusy()) return undefined
    return new Promise((resolve) => {
      let isLate = false
      const limit = real.setTimeout(() => (isLate = true), GRACE_MS)
      function look(): void {
        if (isBusy() && !isLate) return void real.setTimeout(look, 5)
        real.clearTimeout(limit)
        resolve()
      }
      look()
    })
  }

  /** Undoes it all. */
  end(): void {
    if (!unfinished.delete(this)) return
    const { tree, world } = this.#disk
    this.#echo.stop()
    try {
      takeBack(tree)
      this.#leaveCwd()
    } finally {
      tree.layers.mirror = undefined
      this.owner.undo()
    }
    const left = [...this.owner.left].map(([path, why]) => `${path} (${why})`)
    if (left.length > 0) world.warn(['These could not be undone on the real disk:', ...listLines(left, 5)].join('\n  '))
  }

  /** Whether all that an outsider is told of is shared already, in folders that are wholly ours, as is most often so. */
  #isRoutine({ folder, needs, mentions = [] }: Outsider): boolean {
    if (!folder || !this.#entered.has(folder) || !this.#mirror.isUpToDate || this.owner.mayLackBaselines) return false
    if (this.#reconciler.copier.linksToProject && !this.#reconciler.zones.has('project')) return false
    const { tree } = this.#disk
    const isCovered = (path: string): boolean => {
      try {
        const { parent, name, inode } = tree.resolve(path)
        if (inode) return inode.shared === 'whole'
        return parent.shared === 'whole' && !parent.folder!.entries.has(name)
      } catch {
        return false
      }
    }
    return isCovered(folder) && needs.every(isCovered) && mentions.every(isCovered)
  }

  #readmit(outsider: Outsider): () => void {
    this.#disk.tree.dates.mark()
    this.#followIntoCwd()
    return this.#run(outsider)
  }

  #flush(paths: readonly string[]): void {
    const { zones } = this.owner
    const reconciler = this.#reconciler
    const open = (zone: Zone): void => {
      this.#mirror.needsFullPass ||= !reconciler.zones.has(zone)
      reconciler.zones.add(zone)
    }
    const leadsToProject = (path: string): boolean =>
      zones.of(path) === 'project' ||
      zones.roots.some((root) => root.zone === 'project' && root.path.startsWith(path) && zones.of(path) === undefined)
    open('temp')
    // Parallel tests share the project, so its files are handed over only to an outsider that is led there.
    if (paths.some(leadsToProject)) open('project')
    reconciler.isNeeded = (path) =>
      paths.some((it) => isWithin(path, it) || (isWithin(it, path) && !zones.holdsRoot(it)))
    try {
      this.#mirror.flush()
      if (!reconciler.copier.linksToProject || reconciler.zones.has('project')) return
      open('project')
      this.#mirror.flush()
    } finally {
      reconciler.isNeeded = () => false
    }
  }

  /** Gathers the evidence by which what the outsider makes in a folder that is not ours will be known. */
  #expect(folder: string | undefined, named: readonly string[]): void {
    const { owner } = this
    const { zones, census } = owner
    const isCovered = (path: string): boolean =>
      lineage(path).some((it) => this.#disk.tree.peek(it)?.shared === 'whole')
    for (const path of named.filter((it) => owner.mayHold(it) && !isCovered(it))) {
      for (const fact of factsOfNaming(path, zones))
        owner.note(fact, fact.kind === 'named' && zones.of(path) === 'temp')
    }
    for (const { path, zone } of zones.roots) if (zone === 'temp') census.take(path, false)
    for (const path of folder ? [folder, ...named] : named) {
      if (zones.of(path) && !this.#disk.tree.peek(path)?.shared && realStatus(path)?.isDirectory())
        census.take(path, zones.of(path) === 'project' || !zones.holdsRoot(path))
    }
  }

  #run(outsider: Outsider): () => void {
    const span = this.owner.claims.openSpan()
    this.#running.add(outsider)
    this.#mirror.running++
    this.#echo.start()
    return () => {
      if (span.to !== Infinity) return
      span.to = real.now() + 1
      this.#running.delete(outsider)
      this.owner.note({ kind: 'span', ...span })
      this.#disk.tree.dates.mark()
      this.#echo.report()
      if (--this.#mirror.running === 0) this.#echo.stop()
    }
  }

  // A worker or an addon resolves paths from the process's own folder.
  #followIntoCwd(): void {
    const { tree } = this.#disk
    if (!isMainThread || !tree.cwd || tree.cwd.lower !== tree.cwd.path) return
    enterReal(() => process.chdir(tree.cwd!.path))
    tree.cwd = undefined
    tree.forgetCwd()
  }

  // Windows cannot remove a folder that a process is in.
  #leaveCwd(): void {
    let cwd: string | undefined
    try {
      cwd = realCwd()
    } catch {
      // The test has removed it.
    }
    if (isMainThread && (cwd === undefined || this.owner.extentAt(cwd)) && !this.owner.baselineAt(cwd ?? ''))
      unfaked(() => process.chdir(firstProject))
  }
}

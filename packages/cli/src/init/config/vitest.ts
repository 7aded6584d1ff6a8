import { dirname, join, resolve } from 'node:path'
import type { ASTNode } from 'magicast'
import type { RunnerProject } from '../../project/protocol.ts'
import { Document, type ObjectNode } from './document.ts'
import { firstIn, isTypeScript, pathFrom, type Wiring } from './place.ts'

const WORKSPACES = ['ts', 'mts', 'js', 'mjs', 'json'].map((extension) => `vitest.workspace.${extension}`)

const lineFor = (root: string, setup: string): string => `test: { setupFiles: ['${pathFrom(root, setup)}'] }`

/** Edits one file. `hasSetupFiles` says whether a spread in it may hold some, which a new list would hide. */
class ConfigEdit {
  readonly #document: Document
  readonly #setup: string
  readonly #hasSetupFiles: boolean
  /** The roots of the projects that the file defines in place. */
  readonly inlineRoots: string[] = []

  constructor(document: Document, setup: string, hasSetupFiles: boolean) {
    this.#document = document
    this.#setup = setup
    this.#hasSetupFiles = hasSetupFiles
  }

  /** The `test` block of a config, if it is written out. */
  testOf(config: ObjectNode): ObjectNode | undefined {
    return this.#document.objectOf(this.#document.property(config, 'test')?.value)
  }

  addTo(config: ObjectNode, root: string): boolean {
    const document = this.#document
    const path = pathFrom(root, this.#setup)
    if (document.isSpreadOver(config, 'test')) return false
    if (!document.property(config, 'test')) {
      document.set(config, 'test', `{ ${document.entry('setupFiles', `[${document.quote(path)}]`)} }`)
      return true
    }
    const test = this.testOf(config)
    if (!test) return false
    const isHidden = document.isSpreadOver(test, 'setupFiles') && this.#hasSetupFiles
    return !isHidden && document.insert(test, 'setupFiles', path)
  }

  /** `outer` is the config that holds the list. A project that extends it gets its setup files first. */
  addToProjects(list: ASTNode | undefined, folder: string, outer?: ObjectNode): boolean {
    const document = this.#document
    if (list?.type !== 'ArrayExpression') return false
    const inline = list.elements
      .filter((it) => it && !/^(String|Template)Literal$/.test(it.type))
      .map((it) => document.objectOf(it))
    const outerTest = outer && this.testOf(outer)
    const isInOuter = !!outerTest && !!document.property(outerTest, 'setupFiles') && this.addTo(outer, folder)
    return inline.every((project) => {
      if (!project) return false
      const test = this.testOf(project)
      if (test && /^\{\s*enabled: true/.test(document.sourceOf(document.property(test, 'browser')?.value ?? test)))
        return true
      const root = resolve(folder, document.textOf(test, 'root') ?? document.textOf(project, 'root') ?? '.')
      const isComputed = [test, project].some(
        (it) => it && document.property(it, 'root') && !document.textOf(it, 'root'),
      )
      const inherits =
        isInOuter && document.sourceOf(document.property(project, 'extends') ?? project) === 'extends: true'
      this.inlineRoots.push(root)
      return !isComputed && (inherits || this.addTo(project, root))
    })
  }
}

/** Edits a config or a workspace file, and gives the roots of the projects that it defines in place. */
function wireFile({ changes, plain, setup }: Wiring, path: string, own: readonly RunnerProject[]): string[] {
  const root = own.length === 1 ? own[0]!.root : dirname(path)
  const hasSetupFiles = (own.length > 0 ? own : plain.projects).some(({ setupFiles }) => setupFiles?.length)
  let inlineRoots: string[] = []
  changes.edit(path, lineFor(root, setup), (text) =>
    Document.edit(text, path, (document) => {
      const edit = new ConfigEdit(document, setup, hasSetupFiles)
      inlineRoots = edit.inlineRoots
      const config = document.resolve(document.exported)
      if (config?.type !== 'ObjectExpression') return edit.addToProjects(config, dirname(path))
      const test = edit.testOf(config)
      const list = test && (document.property(test, 'projects') ?? document.property(test, 'workspace'))
      if (list) return edit.addToProjects(document.resolve(list.value), dirname(path), config)
      return own.length === 0 || edit.addTo(config, root)
    }),
  )
  return inlineRoots
}

/** Lists the setup first in the config of each of Vitest's projects. One that has no config gets one. */
export function wireVitest(wiring: Wiring): void {
  const { changes, plain, setup } = wiring
  const { projects, runners } = plain
  const workspace = runners[0]!.version.startsWith('3.') ? firstIn(runners[0]!.cwd, WORKSPACES) : undefined
  const lists = [workspace, ...projects.map(({ rootConfig }) => rootConfig)].filter((path) => path !== undefined)
  const ownOf = (path: string): RunnerProject[] => projects.filter(({ config }) => config && resolve(config) === path)
  const paths = new Set([...lists, ...projects.flatMap(({ config }) => config ?? [])].map((path) => resolve(path)))
  const inlineRoots = [...paths].flatMap((path) => wireFile(wiring, path, ownOf(path)))
  for (const { config, root, rootConfig } of projects) {
    const isLeftToUser = changes.manual.some(
      ({ where }) => where === (workspace ?? (rootConfig && resolve(rootConfig))),
    )
    if (config || inlineRoots.includes(root) || isLeftToUser) continue
    const path = join(root, isTypeScript(setup) ? 'vitest.config.mts' : 'vitest.config.mjs')
    const text = `import { defineConfig } from 'vitest/config'\n\nexport default defineConfig({\n  ${lineFor(root, setup)},\n})\n`
    changes.edit(path, lineFor(root, setup), (old) => (old === '' || old === text ? text : undefined))
  }
}

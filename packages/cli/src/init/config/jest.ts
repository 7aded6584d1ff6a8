import fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { foldersFrom } from '../../project/manifest.ts'
import type { RunnerProcess, RunnerProject } from '../../project/protocol.ts'
import { quoted, sourceOf } from '../../project/source.ts'
import { Document, type ObjectNode } from './document.ts'
import { needsRuntime } from './jest-comments.ts'
import { firstIn, pathFrom, valuesOf, type Wiring } from './place.ts'
import { editScripts } from './scripts.ts'

const CONFIGS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'].map((extension) => `jest.config.${extension}`)
const ENVIRONMENT_FLAG = /^--(env|testEnvironment)$/
const RUNTIME = 'snowglobe/jest/runtime'
const STOCK = /^(?:jest-environment-)?(node|jsdom)$|[\\/]jest-environment-(node|jsdom)[\\/]build[\\/]/

const fromRoot = (root: string, path: string): string => `<rootDir>/${pathFrom(root, path).replace(/^\.\//, '')}`

/** The environment that stands in for the one at `base`. Any but Jest's own two is extended, in a file beside the setup. */
function environmentFor({ changes, setup }: Wiring, base: string, root: string): string {
  const stock = STOCK.exec(base)?.slice(1).find(Boolean)
  if (stock) return stock === 'node' ? 'snowglobe/jest' : 'snowglobe/jest/jsdom'
  const folder = dirname(setup)
  const name = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(base)?.[1]?.replaceAll('\\', '/')
  const text = [
    "const { withSnowglobe } = require('snowglobe/jest/extend')",
    `const base = require(${quoted(name ?? pathFrom(folder, base))})`,
    '',
    'module.exports = withSnowglobe(base.default ?? base)',
    '',
  ].join('\n')
  for (let count = 1; ; count++) {
    const path = join(folder, `snowglobe.environment${count > 1 ? count : ''}.cjs`)
    const old = changes.read(path)
    if (old === undefined) changes.texts.set(path, text)
    if (old === undefined || old === text) return fromRoot(root, path)
  }
}

function configIn(folder: string): string | undefined {
  return firstIn(folder, [...CONFIGS, 'package.json'])
}

function addTo(wiring: Wiring, document: Document, config: ObjectNode, projects: readonly RunnerProject[]): boolean {
  const root = projects[0]?.root
  const named = document.textOf(config, 'testEnvironment')
  const seen = [...new Set(projects.map(({ environment }) => environment!))]
  const isDefault = !['testEnvironment', 'preset'].some((name) => document.property(config, name))
  const base = seen.length === 1 ? seen[0] : named && STOCK.test(named) ? named : isDefault ? 'node' : undefined
  const hasSetupFiles = projects.some(({ setupFiles }) => setupFiles?.length)
  const isOverridden = document.property(config, 'testEnvironment') && document.isSpreadOver(config, 'testEnvironment')
  if (!root || !base || isOverridden || (hasSetupFiles && document.isSpreadOver(config, 'setupFiles'))) return false
  document.set(config, 'testEnvironment', document.quote(environmentFor(wiring, base, root)))
  if (projects.some((it) => needsRuntime(wiring.plain, it))) document.set(config, 'runtime', document.quote(RUNTIME))
  return document.insert(config, 'setupFiles', fromRoot(root, wiring.setup))
}

function optionsFor(wiring: Wiring, project: RunnerProject): object {
  return {
    testEnvironment: environmentFor(wiring, project.environment!, project.root),
    ...(needsRuntime(wiring.plain, project) && { runtime: RUNTIME }),
    setupFiles: [fromRoot(project.root, wiring.setup)],
  }
}

function linesFor(wiring: Wiring, project: RunnerProject): string {
  return sourceOf(optionsFor(wiring, project)).slice('{ '.length, -' }'.length)
}

/** Edits a config, and gives the projects that it neither is nor defines in place. */
function wireFile(wiring: Wiring, path: string, projects: readonly RunnerProject[]): readonly RunnerProject[] {
  let elsewhere: readonly RunnerProject[] = []
  wiring.changes.edit(path, linesFor(wiring, projects[0]!), (text) =>
    Document.edit(text, path, (document) => {
      let config = document.objectOf(document.exported)
      if (config && path.endsWith('package.json')) {
        const own = document.property(config, 'jest')
        if (!own) {
          document.set(config, 'jest', asMember(optionsFor(wiring, projects[0]!), text))
          return true
        }
        config = document.objectOf(own.value)
      }
      if (!config) return false
      const rootOf = (object: ObjectNode, from: string): string =>
        resolve(from, document.textOf(object, 'rootDir')?.replace('<rootDir>', '.') ?? '.')
      const listed = document.property(config, 'projects')
      if (!listed) {
        const own = projects.filter(({ root }) => root === rootOf(config, dirname(path)))
        return addTo(wiring, document, config, own.length > 0 ? own : projects)
      }
      const list = document.resolve(listed.value)
      if (list?.type !== 'ArrayExpression') return false
      elsewhere = projects
      return list.elements.every((element) => {
        if (element?.type === 'StringLiteral') return true
        const project = document.objectOf(element)
        const root = project && rootOf(project, rootOf(config, dirname(path)))
        const own = projects.filter((it) => it.root === root)
        elsewhere = elsewhere.filter((it) => it.root !== root)
        return !!project && (own.length === 0 || addTo(wiring, document, project, own))
      })
    }),
  )
  return elsewhere
}

/** JSON for a member of the outermost object of `text`, laid out as that is. */
function asMember(value: object, text: string): string {
  const [gap, indent] = /\r?\n([ \t]+)/.exec(text) ?? []
  if (!gap) return JSON.stringify(value)
  return JSON.stringify(value, null, indent)
    .replace(/\[\s+(.*)\s+\]/, '[$1]')
    .replaceAll('\n', gap)
}

function wireFlag(wiring: Wiring, { root, environment }: RunnerProject): void {
  const text = `--env=${environmentFor(wiring, environment!, root).replace('<rootDir>', '.')}`
  editScripts(wiring, 'jest', text, (words) => {
    const at = words.findIndex(({ value }) => ENVIRONMENT_FLAG.test(value.split('=')[0]!))
    const last = words[at]?.value.includes('=') ? words[at] : words[at + 1]
    return at >= 0 && last ? { start: words[at]!.start, end: last.end, text } : undefined
  })
}

function configOf({ args, cwd }: RunnerProcess): string | undefined {
  const given = valuesOf(args, /^(--config|-c)$/).at(-1)
  if (given === undefined) return foldersFrom(cwd).map(configIn).find(Boolean)
  return fs.existsSync(resolve(cwd, given)) ? resolve(cwd, given) : undefined
}

/** Gives each of Jest's projects Snowglobe's environment, and lists the setup first. */
export function wireJest(wiring: Wiring): void {
  const { changes, plain } = wiring
  const done = new Set<string>()
  for (const runner of plain.runners) {
    const projects = plain.projects.filter((project) => project.runner === runner)
    const config = configOf(runner)
    if (projects.length === 0) continue
    if (valuesOf(runner.args, ENVIRONMENT_FLAG).length > 0) wireFlag(wiring, projects[0]!)
    if (!config) changes.ask("Jest's config", linesFor(wiring, projects[0]!))
    if (!config || done.has(config)) continue
    done.add(config)
    for (const project of wireFile(wiring, config, projects)) {
      const own = configIn(project.root)
      if (own && !done.has(own)) wireFile(wiring, own, [project])
      else changes.ask(`the config of Jest's project in ${project.root}`, linesFor(wiring, project))
      done.add(own ?? '')
    }
  }
}

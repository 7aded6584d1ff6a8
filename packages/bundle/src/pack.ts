import { createHash } from 'node:crypto'
import type { Rolldown } from 'tsdown'
import { asCommonJs, asModule } from './entries.ts'
import { FACTORY_START, MODULES_FILE, type Index } from './format.ts'
import { builtinsOf, modulesOf, reachOf, type Module } from './modules.ts'
import { forLoader } from './rewrite.ts'

function textOf(modules: readonly Module[]): string {
  const places: Index['modules'] = {}
  let text = '\n'
  let lines = 1
  for (const { id, code } of modules) {
    const factory = `${FACTORY_START}\n${forLoader(code)}\n});\n`
    text += `exports["${id}"] = `
    places[id] = [text.length, text.length + factory.length, lines]
    text += factory
    lines += factory.split('\n').length - 1
  }
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 16)
  return `//${JSON.stringify({ length: text.length, hash, modules: places } satisfies Index)}${text}`
}

/**
 * Turns a CommonJS build into the file of modules that the loader reads, and a small file
 * in each format for each entry.
 */
export function pack(): Rolldown.Plugin {
  return {
    name: 'pack',
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string): string => this.emitFile({ type: 'asset', fileName, source })
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const modules = modulesOf(chunks)
      const builtins = builtinsOf(modules)
      for (const { fileName } of chunks) delete bundle[fileName]

      for (const chunk of chunks.filter(({ isEntry }) => isEntry)) {
        const id = chunk.fileName
        const { modules: reached, peers } = reachOf(id, modules)
        const module = modules.find((candidate) => candidate.id === id)!
        const imported = new Set(reached.flatMap(({ imports }) => imports).concat(module.imports))
        const saving = [...builtins].flatMap(([name, used]) =>
          imported.has(name) && used.length > 0 ? `meta.saveBuiltin("${name}", ${JSON.stringify(used)});\n` : [],
        )
        const starts = reached.filter(({ isEager }) => isEager).map((module) => `meta.evaluate("${module.id}");\n`)
        module.code = saving.join('') + starts.join('') + module.code
        const exports = chunk.exports.filter((name) => !name.endsWith('_exports'))
        const entry = { name: chunk.name, id, exports, peers }
        emit(`${chunk.name}.mjs`, asModule(entry))
        emit(`${chunk.name}.cjs`, asCommonJs(entry))
      }
      emit(MODULES_FILE, textOf(modules))
    },
  }
}

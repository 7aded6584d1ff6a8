import type { Rolldown } from 'tsdown'
import { asCommonJs, asModule } from './entries.ts'
import { MODULES_FILE, type Index } from './format.ts'
import { builtinsOf, modulesOf, reachOf, type Module } from './modules.ts'

/** Where it is a value. Text that speaks of it has a quote, a bar or a word before it. */
const DYNAMIC_IMPORT = /(?<=(?:=>?|await|return) )import\(/g

// The loader reads a byte as a character.
function escapeWide(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function textOf(modules: readonly Module[]): string {
  const index: Index = { length: 0, modules: {} }
  let text = '\n'
  let lines = 1
  for (const { id, code } of modules) {
    const body = code.replace(DYNAMIC_IMPORT, 'meta.nativeImport(')
    // The parentheses make V8 compile the factory in one pass.
    const factory = escapeWide(`exports["${id}"] = (function (exports, require, meta) { "use strict";\n${body}\n});\n`)
    index.modules[id] = [text.length, text.length + factory.length, lines]
    text += factory
    lines += factory.split('\n').length - 1
  }
  return `//${JSON.stringify({ ...index, length: text.length })}${text}`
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
      const own = modulesOf(chunks)
      const modules = [...builtinsOf(own), ...own]
      for (const { fileName } of chunks) delete bundle[fileName]

      for (const chunk of chunks.filter(({ isEntry }) => isEntry)) {
        const id = chunk.fileName
        const { modules: reached, peers } = reachOf(id, modules)
        const starts = reached.filter(({ isEager }) => isEager).map((module) => `meta.evaluate("${module.id}");\n`)
        const module = modules.find((candidate) => candidate.id === id)!
        module.code = starts.join('') + module.code
        const exports = chunk.exports.filter((name) => !name.endsWith('_exports'))
        const entry = { name: chunk.name, id, exports, peers }
        emit(`${chunk.name}.mjs`, asModule(entry))
        emit(`${chunk.name}.cjs`, asCommonJs(entry))
      }
      emit(MODULES_FILE, textOf(modules))
    },
  }
}

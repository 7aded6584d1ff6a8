import { createHash } from 'node:crypto'
import { tokenizer, tokTypes } from 'acorn'
import type { Rolldown } from 'tsdown'
import { asCommonJs, asModule } from './entries.ts'
import { MODULES_FILE, type Index } from './format.ts'
import { builtinsOf, modulesOf, reachOf, type Module } from './modules.ts'

/** `import()` fails in a function that `node:vm` has compiled. */
function withNativeImports(code: string): string {
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest' })]
  const calls = tokens.filter(
    ({ type }, at) =>
      type === tokTypes._import && tokens[at + 1]?.type === tokTypes.parenL && tokens[at - 1]?.type !== tokTypes.dot,
  )
  return calls.reduceRight((text, { start, end }) => `${text.slice(0, start)}meta.nativeImport${text.slice(end)}`, code)
}

// The loader reads a byte as a character.
function escapeWide(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function textOf(modules: readonly Module[]): string {
  const places: Index['modules'] = {}
  let text = '\n'
  let lines = 1
  for (const { id, code } of modules) {
    const body = withNativeImports(code)
    // The parentheses make V8 compile the factory in one pass.
    const factory = escapeWide(`(function (exports, require, meta) { "use strict";\n${body}\n});\n`)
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

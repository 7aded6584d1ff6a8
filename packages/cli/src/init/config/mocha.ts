import { join, resolve } from 'node:path'
import { findManifest, foldersFrom } from '../../project/manifest.ts'
import type { RunnerProcess } from '../../project/protocol.ts'
import { Document } from './document.ts'
import { placeOfPreload } from './node-test.ts'
import { firstIn, isLoader, isTypeScript, pathFrom, valuesOf, type Wiring } from './place.ts'
import { addSetupFlag, after } from './scripts.ts'

const CONFIGS = ['cjs', 'js', 'mjs', 'yaml', 'yml', 'jsonc', 'json'].map((extension) => `.mocharc.${extension}`)

/** Adds to `require` in the usual forms of YAML. */
function editYaml(text: string, path: string, goesBefore: (name: string) => boolean): string | undefined {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  const isAfter = (item: string): boolean => !goesBefore(item.replace(/^\s*-\s|['"\s]/g, ''))
  const inserted = (items: string[], item: string): string[] =>
    items.toSpliced(items.some(isAfter) ? items.findIndex(isAfter) : items.length, 0, item)
  if (text.includes(path)) return text
  if (!/^\uFEFF?['"]?(require|r)['"]?\s*:/m.test(text)) {
    if (/^\s*\{|^\.\.\./m.test(text)) return undefined
    return `${text}${/(^|\n)$/.test(text) ? '' : lineEnd}require: ${path}${lineEnd}`
  }
  const block = /(?<=^\uFEFF?require:[ \t]*(?:#.*)?\r?\n)(?:([ \t]*)- .*(?:\r?\n|$))+/m.exec(text)
  if (block) {
    const items = inserted(block[0].trimEnd().split(/\r?\n/), `${block[1]}- ${path}`)
    return text.slice(0, block.index) + items.join(lineEnd) + text.slice(block.index + block[0].trimEnd().length)
  }
  const inline = /(?<=^\uFEFF?require:[ \t]+)(?:\[([^\]\n]*)\]|([\w'"./@][^\s,]*))(?=[ \t]*(#.*)?\r?$)/m.exec(text)
  if (!inline) return undefined
  const items = (inline[1] ?? inline[2]!).split(',').map((item) => item.trim())
  const list = `[${inserted(items.filter(Boolean), path).join(', ')}]`
  return text.slice(0, inline.index) + list + text.slice(inline.index + inline[0].length)
}

function wireConfig({ changes, setup }: Wiring, { cwd, args }: RunnerProcess): void {
  const path = pathFrom(cwd, setup)
  const goesBefore = (name: string): boolean => isTypeScript(setup) && isLoader(name)
  const [given] = valuesOf(args, /^--config$/)
  const manifest = findManifest(cwd)
  const nearest = firstIn(cwd, CONFIGS)
  const config = given ? resolve(cwd, given) : (nearest ?? (manifest?.fields.mocha ? manifest.path : undefined))
  if (!config) return void changes.texts.set(join(cwd, '.mocharc.json'), `{\n  "require": ["${path}"]\n}\n`)
  changes.edit(config, `require: ['${path}']`, (text) => {
    if (/\.ya?ml$/.test(config)) return editYaml(text, path, goesBefore)
    return Document.edit(text, config, (document) => {
      const whole = document.objectOf(document.exported)
      const object =
        whole && config === manifest?.path ? document.objectOf(document.property(whole, 'mocha')?.value) : whole
      return (
        !!object && !document.isSpreadOver(object, 'require') && document.insert(object, 'require', path, goesBefore)
      )
    })
  })
}

/** Lists the setup first in Mocha's config, or in the script if that loads modules, which come before the config's. */
export function wireMocha(wiring: Wiring): void {
  const { plain, setup, command } = wiring
  // A config above the package may serve other packages too.
  const isShared = ({ cwd }: RunnerProcess): boolean => {
    const owner = foldersFrom(cwd).find((folder) => firstIn(folder, CONFIGS))
    return owner !== undefined && owner !== cwd
  }
  const needsFlag = (it: RunnerProcess): boolean =>
    valuesOf(it.args, /^(--require|-r)$/).length > 0 || it.args.includes('--no-config') || isShared(it)
  const hasScript = command.steps.length > 0 && command.runner === 'mocha'
  if (!hasScript || !plain.runners.some(needsFlag)) {
    for (const runner of plain.runners) {
      if (runner.args.includes('--no-config') || isShared(runner))
        wiring.changes.ask('the command that starts mocha', `--require ${pathFrom(runner.cwd, setup)}`)
      else wireConfig(wiring, runner)
    }
    return
  }
  addSetupFlag(wiring, 'mocha', '--require', (flag) => (words, index) => {
    const values = words.map(({ value }) => value)
    return after(words[placeOfPreload(values, index, setup) - 1]!, flag)
  })
}

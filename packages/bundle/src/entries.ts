import { posix } from 'node:path'

/** A file that users import. */
export interface Entry {
  /** Its path in `dist/`, with no extension. */
  name: string
  id: string
  exports: readonly string[]
  peers: readonly string[]
}

function callOf({ name, id, exports }: Entry, require: string, peers: string[]): string {
  const loader = `./${posix.relative(posix.dirname(name), 'loader.cjs')}`.replace('./../', '../')
  const imports =
    peers.length > 0 ? `, { peers: { ${peers.join(', ')} }, dynamic: (id) => import(/* @vite-ignore */ id) }` : ''
  const call = `${require}('${loader}').${exports.length > 0 ? 'start' : 'run'}('${id}'${imports})`
  return exports.length > 0 ? `const entry = ${call}` : call
}

/** The text of an entry as an ES module. */
export function asModule(entry: Entry): string {
  return [
    "import { createRequire } from 'node:module'",
    ...entry.peers.map((peer) => `import * as ${peer} from '${peer}'`),
    callOf(entry, 'createRequire(import.meta.url)', [...entry.peers]),
    ...entry.exports.map((name) => `export ${name === 'default' ? name : `const ${name} =`} entry.${name}`),
    '',
  ].join('\n')
}

/** The text of an entry as CommonJS. */
export function asCommonJs(entry: Entry): string {
  const peers = entry.peers.map((peer) => `${peer}: require('${peer}')`)
  return [
    callOf(entry, 'require', peers),
    ...entry.exports.map((name) => `${name === 'default' ? 'module.exports' : `exports.${name}`} = entry.${name}`),
    '',
  ].join('\n')
}

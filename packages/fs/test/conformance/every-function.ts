import assert from 'node:assert'
import { once } from 'node:events'
import fs from 'node:fs'
import fsp from 'node:fs/promises'
import { normalize } from 'node:path'
import { promisify } from 'node:util'
import { collect, failure } from './outcomes.ts'

const NOT_OPERATIONS = ['Dir', 'Dirent', 'Stats', '_toUnixTimestamp', 'unwatchFile']
const ARGUMENTS = {
  write: ['x'],
  writev: [[Buffer.from('x')]],
  read: [Buffer.alloc(1)],
  readv: [[Buffer.alloc(1)]],
  writeFile: ['x'],
  appendFile: ['x'],
  chmod: [0o600],
  chown: [-1, -1],
  utimes: [1, 1],
  watchFile: [() => {}],
}
const WITH_DESCRIPTOR = /^(close|read|readv|write|writev|f(stat|sync|datasync|truncate|chmod|chown|utimes))$/

/** Calls every function of `fs` on something in memory. `untouched` lists those that neither saw it nor refused. */
export async function callEveryFunction(env, folder) {
  const untouched = []
  let count = 0
  for (const [prefix, target] of [
    ['', fs],
    ['promises.', fsp],
  ]) {
    for (const key of Object.keys(target).filter(
      (name) => typeof target[name] === 'function' && !NOT_OPERATIONS.includes(name),
    )) {
      // Each call is aimed at something that exists only in memory, so Node's own function would fail.
      const base = key.replace(/Sync$/, '')
      const dir = `${folder}/${count++}`
      env.fs.write({ [dir]: { file: 'text', empty: null, link: { symlink: 'file' } } })
      const subject =
        {
          mkdir: 'new',
          mkdtemp: 't',
          mkdtempDisposable: 't',
          readdir: '',
          opendir: '',
          rmdir: 'empty',
          readlink: 'link',
        }[base] ?? 'file'
      const first = WITH_DESCRIPTOR.test(base) ? fs.openSync(`${dir}/file`, 'r+') : `${dir}/${subject}`
      const rest = /^(rename|link|symlink|copyFile|cp)$/.test(base)
        ? [`${dir}/second`]
        : (ARGUMENTS[base] ?? ARGUMENTS[base.replace(/^[fl]/, '')] ?? [])
      const outcome = await failure(async () => {
        if (key === 'Utf8Stream') return once(new fs.Utf8Stream({ dest: first }), 'ready')
        if (key.endsWith('Stream')) return once(key.startsWith('create') ? fs[key](first) : new fs[key](first), 'open')
        if (prefix && key === 'watch') return Promise.all([fsp.watch(first).next(), fsp.writeFile(first, 'x')])
        const takesCallback = !prefix && key === base && !/^(watch|watchFile|openAsBlob)$/.test(key)
        const result = await (takesCallback ? promisify(fs[key]) : target[key])(first, ...rest)
        if (base === 'glob' || base === 'exists')
          assert.deepStrictEqual(
            result[Symbol.asyncIterator] ? await collect(result) : result,
            base === 'glob' ? [normalize(first)] : true,
          )
      })
      if (outcome[0] !== 'gave' && outcome[1] !== 'SNOWGLOBE_UNSUPPORTED') untouched.push([prefix + key, outcome])
    }
  }
  return { count, untouched }
}

import fs from 'node:fs'
import { promisify } from 'node:util'
import fc from 'fast-check'

const { O_CREAT, O_DIRECTORY, O_NOFOLLOW, O_RDWR, O_TRUNC } = fs.constants

// Few names, so that operations meet. No link can lead out of the folder: it is nested deeper than any chain of '..'.
const name = fc.constantFrom('a', 'b', 'c')
export const plainPath = fc.oneof(
  { arbitrary: name, weight: 3 },
  { arbitrary: fc.array(name, { minLength: 2, maxLength: 3 }).map((names) => names.join('/')), weight: 2 },
)
const path = fc.oneof(
  { arbitrary: plainPath, weight: 9 },
  fc.tuple(plainPath, fc.constantFrom('/', '/.', '/../b', '//a')).map((parts) => parts.join('')),
)
const data = fc.constantFrom('', 'x', 'hello', 'ünï 😀', Buffer.from([0, 255, 254]))
const mode = fc.constantFrom(0o755, 0o700, 0o644, 0o555, 0o444, 0o300, 0o000)
const flag = fc.constantFrom(
  'r',
  'r+',
  'w',
  'wx',
  'w+',
  'a',
  'ax',
  'a+',
  O_DIRECTORY,
  O_NOFOLLOW,
  O_TRUNC,
  O_CREAT,
  O_CREAT | O_RDWR | O_NOFOLLOW,
)
const position = fc.constantFrom(null, 0, 2, 9)
const slot = fc.nat(2).map((index) => ({ slot: index }))
const options = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })

const ARGUMENTS = {
  writeFile: [path, data, options({ flag: fc.constantFrom('w', 'wx', 'a', 'r+'), mode })],
  appendFile: [path, data],
  readFile: [path, fc.constantFrom(undefined, 'utf8', 'hex')],
  truncate: [path, fc.nat(8)],
  copyFile: [path, path, fc.nat(1)],
  mkdir: [path, options({ mode })],
  'mkdir recursive': [plainPath, fc.constant({ recursive: true })],
  readdir: [path, options({ withFileTypes: fc.boolean() })],
  rename: [path, path],
  link: [path, path],
  symlink: [fc.oneof(plainPath, fc.constantFrom('b/', 'a/../c')), path],
  readlink: [path],
  realpath: [path],
  unlink: [path],
  rmdir: [path],
  stat: [path],
  lstat: [path],
  access: [path, fc.nat(7)],
  chmod: [path, mode],
  utimes: [path, fc.constant(1000), fc.constant(2000.5)],
  open: [path, flag],
  close: [slot],
  read: [slot, fc.nat(6).map((size) => ({ buffer: size + 1 })), fc.constant(0), fc.constant(1), position],
  write: [slot, fc.constantFrom('y', 'world'), position],
  ftruncate: [slot, fc.nat(8)],
  fstat: [slot],
  'readFile fd': [slot],
}
const COMMON = ['writeFile', 'mkdir', 'mkdir recursive', 'symlink', 'open', 'rename']

export const step = fc.oneof(
  ...Object.entries(ARGUMENTS).map(([label, args]) => ({
    weight: COMMON.includes(label) ? 3 : 1,
    arbitrary: fc.record({
      name: fc.constant(label.split(' ')[0]),
      args: fc.tuple(...args),
      form: fc.constantFrom('sync', 'sync', 'callback', 'promise'),
    }),
  })),
)

/** Steps that fill the lower layer, which may be none, and steps to compare. */
export const scenario = fc.record({
  lower: fc.oneof(fc.constant([]), fc.array(step, { minLength: 8, maxLength: 16 })),
  steps: fc.array(step, { minLength: 5, maxLength: 25 }),
})

function describe(value) {
  if (value instanceof fs.Stats) {
    const { mode, size, nlink, mtimeMs } = value
    return { mode, pinned: mtimeMs === 2_000_500, ...(!value.isDirectory() && { size, nlink }) }
  }
  if (value instanceof fs.Dirent)
    return [value.name, value.parentPath, value.isFile(), value.isDirectory(), value.isSymbolicLink()]
  return Array.isArray(value) ? value.map(describe) : value
}

/** Runs steps under `root`, on whichever disk is current, and gives what each returned or threw. */
export async function perform(root, steps) {
  const open = []
  const outcomes = []
  for (const { name, args, form, run } of steps) {
    if (run) {
      outcomes.push(run(root, open))
      continue
    }
    const actual = args.map((arg, index) => {
      if (arg?.slot !== undefined) return open[arg.slot] ?? 2 ** 29
      if (typeof arg?.buffer === 'number') return Buffer.alloc(arg.buffer)
      const isPath =
        name === 'symlink' ? index === 1 : index === 0 || (index === 1 && ['rename', 'link', 'copyFile'].includes(name))
      return isPath ? `${root}/${arg}` : arg
    })
    const hasPromiseForm = form === 'promise' && name !== 'open' && typeof actual[0] === 'string'
    // Node's callback readFile() of a descriptor swallows the error of a failed read. We report it.
    const isSync = form === 'sync' || (name === 'readFile' && typeof actual[0] === 'number')
    const call = isSync ? fs[`${name}Sync`] : hasPromiseForm ? fs.promises[name] : promisify(fs[name])
    try {
      const result = await call(...actual)
      if (name === 'open') open.push(result)
      if (name === 'close') open[args[0].slot] = undefined
      outcomes.push(name === 'open' ? 'opened' : [describe(result), name === 'read' && actual[1]])
    } catch ({ message, code, errno, syscall, path, dest }) {
      outcomes.push({ message, code, errno, syscall, path, dest })
    }
  }
  for (const fd of open) if (fd) fs.closeSync(fd)
  return outcomes.map((outcome, index) => ({ step: `${index} ${steps[index].name}`, outcome }))
}

/** Every entry under `folder`, with its mode and bytes. Locked entries are unlocked on the way. */
export function treeOf(folder) {
  return Object.fromEntries(
    fs.readdirSync(folder).map((entry) => {
      const at = `${folder}/${entry}`
      const stats = fs.lstatSync(at)
      if (stats.isSymbolicLink()) return [entry, fs.readlinkSync(at)]
      const isLocked = (stats.mode & 0o500) !== 0o500
      if (isLocked) fs.chmodSync(at, 0o700)
      const inside = stats.isFile() ? fs.readFileSync(at, 'hex') : treeOf(at)
      if (isLocked) fs.chmodSync(at, stats.mode)
      return [entry, [describe(stats), inside]]
    }),
  )
}

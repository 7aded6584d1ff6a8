import { once } from 'node:events'
import fs from 'node:fs'
import fsp from 'node:fs/promises'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { pathToFileURL } from 'node:url'
import { inspect, promisify } from 'node:util'
import { treeOf } from '../support/operations.ts'
import { codes, collect, each, failure, names } from './outcomes.ts'

/** What each scenario's folder holds at first. */
export const FILES = { 'a.txt': 'one\ntwo\n', 'dir/b.txt': 'b', 'dir/deep/c.md': 'c' }

/** What a scenario gives and leaves in `folder`, as text that does not depend on where that is. */
export async function observe(
  scenario,
  folder,
  can = { link: true, keepAccessTime: true, unlinkOpenFile: true, keepGivenPath: true },
) {
  const result = await scenario((path) => `${folder}/${path}`, can)
  return inspect([result, treeOf(folder)], { depth: null, breakLength: 120, compact: false })
    .replaceAll(inspect(folder).slice(1, -1), '')
    .replace(/Buffer\(\d{2,}\) \[Uint8Array\] \[[^\]]*\]|<Buffer (2f|43 3a)[^>]*>/g, 'a path')
}

/** By name: what to do on the memory disk and on the real one. `can` says what the real one is able to do. */
export const SCENARIOS = {
  'paths as Buffers and URLs': (at) => [
    fs.readFileSync(Buffer.from(at('a.txt')), 'latin1'),
    fs.writeFileSync(pathToFileURL(at('ü #.txt')), '6869', 'hex'),
    fs.readdirSync(pathToFileURL(at('')), 'buffer'),
    fs.realpathSync.native(at('dir/../a.txt'), 'buffer'),
  ],
  Stats: async (at, can) => {
    fs.writeFileSync(at('new'), 'abc')
    fs.utimesSync(at('new'), new Date(1500), '2.25')
    const [plain, big] = [await fsp.stat(at('new')), fs.statSync(at('new'), { bigint: true })]
    const volume = fs.statfsSync(at(''))
    return [
      plain instanceof fs.Stats,
      Object.keys(plain),
      Object.keys(big),
      can.keepAccessTime && plain.atime,
      plain.mtimeMs,
      plain.blocks,
      big.mtimeNs,
      big.size,
      big.isFile(),
      big.constructor.name,
      Object.keys(volume),
      volume.bavail > 0,
      fs.statSync(at('none'), { throwIfNoEntry: false }),
    ]
  },
  'modes, umask and owners': (at, can) => {
    const before = process.umask(0o077)
    fs.writeFileSync(at('private'), '')
    fs.mkdirSync(at('closed'), '0775')
    process.umask(before)
    const fd = fs.openSync(at('a.txt'), process.getuid ? 'r' : 'r+')
    fs.fchmodSync(fd, '600')
    fs.fchownSync(fd, -1, -1)
    fs.futimesSync(fd, 1000, 2000.5)
    fs.closeSync(fd)
    if (can.link) fs.symlinkSync('a.txt', at('link'))
    else fs.writeFileSync(at('link'), '')
    fs.lutimesSync(at('link'), 5, 6)
    fs.lchownSync(at('link'), -1, -1)
    fs.chownSync(at('link'), process.getuid?.() ?? 0, process.getgid?.() ?? 0)
    return fs.lstatSync(at('link')).mtimeMs
  },
  descriptors: async (at, can) => {
    const fd = await promisify(fs.open)(at('a.txt'), 'r+')
    const [head, tail] = [Buffer.alloc(2), new Uint16Array(1)]
    const results = [
      await promisify(fs.readv)(fd, [head, tail]),
      await promisify(fs.writev)(fd, [Buffer.from('X'), Buffer.from('Y')], 20),
      await promisify(fs.write)(fd, Buffer.from('abcdef'), { offset: 1, length: 2 }),
      await promisify(fs.read)(fd, { buffer: Buffer.alloc(4), position: 3n }),
      (await promisify(fs.read)(fd)).bytesRead,
      fs.writeSync(fd, 'ff', 0, 'hex'),
      await promisify(fs.fdatasync)(fd),
      await promisify(fs.exists)(at('a.txt')),
    ]
    fs.unlinkSync(at('a.txt'))
    results.push(can.unlinkOpenFile && fs.fstatSync(fd).nlink, fs.readSync(fd, head, 0, 2, 20), head)
    fs.closeSync(fd)
    return [results, await failure(() => fs.closeSync(fd))]
  },
  FileHandle: async (at) => {
    const handle = await fsp.open(at('h'), 'w+')
    let closes = 0
    handle.on('close', () => closes++)
    const results = await each([
      () => handle.writeFile(Readable.from(['first\n', Buffer.from('second\n')])),
      () => fsp.appendFile(handle, 'third\n'),
      async () => ({ ...(await handle.write('F', 0)) }),
      async () => ({ ...(await handle.read({ buffer: Buffer.alloc(3), position: 0 })) }),
      async () => ({ ...(await handle.readv([Buffer.alloc(2)], 1)) }),
      async () => ({ ...(await handle.writev([Buffer.from('I')], 1)) }),
      () => handle.truncate(13),
      () => handle.chmod(0o640),
      () => handle.sync(),
      async () => (await handle.stat()).size,
      () => collect(handle.readLines({ start: 0 })),
      () => handle.close(),
      () => handle.readFile(),
    ])
    await using other = await fsp.open(at('h'))
    const writer = await fsp.open(at('w'), 'w')
    // Node 20 crashes when a real handle is closed after its web stream has ended.
    const source = process.version.startsWith('v20.') ? other.createReadStream() : other.readableWebStream()
    await pipeline(source, fs.createWriteStream(null, { fd: writer }))
    return [results, closes, handle.fd, writer.fd]
  },
  streams: async (at) => {
    const out = fs.createWriteStream(at('out'), { flags: 'a', flush: true })
    await pipeline(fs.createReadStream(at('a.txt'), { start: 1, end: 5, highWaterMark: 2 }), out)
    const direct = new fs.WriteStream(at('direct'), 'hex')
    await once(direct.end('6869'), 'close')
    return [
      out instanceof fs.WriteStream,
      out.bytesWritten,
      out.path,
      await text(new fs.ReadStream(at('out'))),
      await failure(() => text(fs.createReadStream(at('none')))),
    ]
  },
  listings: async (at, can) => {
    fs.writeFileSync(at('dir/new'), '')
    if (can.link) fs.symlinkSync('dir/deep', at('link'))
    const dir = fs.opendirSync(at('dir'))
    const read = [dir.readSync(), await dir.read(), await promisify(dir.read).call(dir)]
    return [
      [
        dir instanceof fs.Dir,
        dir.path,
        names(read),
        dir.readSync(),
        await dir.close(),
        await failure(() => dir.readSync()),
      ],
      fs.readdirSync(at(''), { recursive: true }).sort(),
      names(await fsp.readdir(at('dir'), { recursive: true, withFileTypes: true })),
      names(await collect(await fsp.opendir(at(''), { recursive: true }))),
      await codes([() => fsp.opendir(at('a.txt'))]),
    ]
  },
  glob: async (at) => {
    fs.writeFileSync(at('dir/new.txt'), '')
    fs.unlinkSync(at('a.txt'))
    const options = { cwd: at('') }
    return [
      fs.globSync('**/*.txt', options),
      await collect(fsp.glob('dir/**', options)),
      await promisify(fs.glob)('*/*', options),
    ].map((list) => list.sort())
  },
  cp: async (at, can) => {
    if (can.link) fs.symlinkSync('b.txt', at('dir/link'))
    fs.utimesSync(at('dir/b.txt'), 1000, 2000.5)
    await fsp.cp(at('dir'), at('x/y'), {
      recursive: true,
      preserveTimestamps: true,
      filter: async (path) => !path.endsWith('.md'),
    })
    await promisify(fs.cp)(at('dir'), at('verbatim'), { recursive: true, verbatimSymlinks: true })
    fs.cpSync(at('a.txt'), at('dir/b.txt'), { force: false })
    fs.cpSync(at('dir/deep'), at('copy'), { recursive: true })
    return codes([
      () => fsp.cp(at('dir'), at('z')),
      () => fsp.cp(at('dir'), at('dir/deep/in'), { recursive: true }),
      () => fsp.cp(at('a.txt'), at('a.txt')),
      () => fsp.cp(at('a.txt'), at('dir')),
      () => fsp.cp(at('dir'), at('a.txt'), { recursive: true }),
      () => fsp.cp(at('a.txt'), at('dir/b.txt'), { force: false, errorOnExist: true }),
      () => fs.cpSync(at('none'), at('z')),
      () => fs.cpSync(at('a.txt'), at('z'), { recursive: 'yes' }),
    ])
  },
  rm: (at, can) =>
    each([
      () => can.link && fs.symlinkSync('dir', at('link')),
      () => fsp.rm(at('link'), { recursive: true }),
      () => fsp.rm(at('dir')).catch((error) => (can.keepGivenPath ? Promise.reject(error) : error.code)),
      () => fsp.rm(at('none')),
      () => fs.rmSync(at('none'), { force: true }),
      () => promisify(fs.rm)(at('a.txt')),
      () => fs.rmSync(at('dir/deep'), { recursive: true }),
    ]),
  'temp folders and blobs': async (at) => {
    const folder = await fsp.mkdtemp(at('tmp-'))
    const { mode } = fs.statSync(folder)
    fs.rmdirSync(folder)
    fs.mkdtempDisposableSync?.(at('gone-')).remove()
    await (await fsp.mkdtempDisposable?.(at('gone-')))?.remove()
    const blob = await fs.openAsBlob(at('a.txt'), { type: 'text/plain' })
    return [
      /tmp-\w{6}$/.test(folder),
      mode,
      await failure(() => fs.mkdtempSync(at('none/x'))),
      blob.type,
      await blob.text(),
    ]
  },
  'bad arguments and abort signals': (at) =>
    each([
      () => fs.readFileSync(undefined),
      () => fs.readFileSync(`${at('a')}\0`),
      () => fs.readFileSync(at('a.txt'), 'klingon'),
      () => fs.writeFileSync(at('a.txt'), 42),
      () => fsp.writeFile(at('a.txt'), 'x', { flag: 'q' }),
      () => fs.writeFile(at('a.txt'), 'x'),
      () => fs.mkdirSync(at('m'), { recursive: 'yes' }),
      () => fs.mkdirSync(at('m'), { recursive: true, mode: 'rwx' }),
      () => fs.rmSync(at('a.txt'), { force: 'yes' }),
      () => fs.rmSync(at('a.txt'), { recursive: true, maxRetries: -1 }),
      () => fs.rmSync(at('a.txt'), null),
      () => fs.readdirSync(at('dir'), { withFileTypes: true, encoding: 'klingon' }),
      () => fs.openSync(at('a.txt'), 'r', 'rwx'),
      () => fs.mkdtempSync(at('t-'), 'klingon'),
      () => fs.chmodSync(at('a.txt'), 'rwx'),
      () => fs.renameSync(at('a.txt')),
      () => fs.utimesSync(at('a.txt'), 'soon', 1),
      () => fs.existsSync(42),
      () => fs.statSync(at('x'.repeat(256))),
      () => fsp.readFile(at('a.txt'), { signal: AbortSignal.abort() }),
      () => fsp.writeFile(at('never'), 'x', { signal: AbortSignal.abort() }),
    ]),
  'links across the layers': (at, can) => {
    fs.renameSync(at('dir'), at('moved'))
    if (can.link) fs.symlinkSync(at('moved/deep'), at('absolute'))
    else fs.renameSync(at('moved/deep'), at('absolute'))
    fs.appendFileSync(at('absolute/c.md'), ' more')
    fs.linkSync(at('a.txt'), at('hard'))
    fs.writeFileSync(at('hard'), 'both')
    fs.mkdirSync(at('dir'))
    return [
      fs.readFileSync(at(can.link ? 'absolute/../b.txt' : 'moved/b.txt'), 'utf8'),
      fs.readdirSync(at('dir')),
      fs.realpathSync(at('absolute/c.md')),
    ]
  },
}

// What Wine cannot show, or shows otherwise, against the values that Windows' documentation and libuv's source give.
import 'snowglobe/node-test/setup'
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { devNull } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { createTestEnv } from 'snowglobe'
import { codeOf, real, realFolder } from './support.ts'

const read = (path) => fs.readFileSync(path, 'utf8')
const withFiles = (files) => createTestEnv({ fs: { files } })

test('every spelling of a path leads to one file, which stays off the real disk', () => {
  const env = withFiles({ '/Inbox/a.csv': '' })
  const spellings = [
    'C:\\Inbox\\a.csv',
    'c:/inbox/A.CSV',
    '\\inbox/a.csv',
    '\\\\?\\C:\\inbox\\a.csv',
    '\\\\.\\c:\\inbox\\a.csv',
    'C:..\\..\\..\\inbox\\none\\..\\a.csv\\',
    new URL('file:///c:/inbox/a%2Ecsv'),
    Buffer.from('C:\\INBOX\\a.csv'),
  ]
  for (const path of spellings) fs.appendFileSync(path, 'x')
  assert.deepEqual(env.fs.snapshot(), { '/Inbox/a.csv': 'x'.repeat(spellings.length) })
  assert.equal(fs.realpathSync.native('c:/inbox/A.CSV'), 'C:\\Inbox\\a.csv')
  assert.equal(
    real(() => fs.existsSync('C:\\inbox')),
    false,
  )
})

test('a real file is one file in any case, and stays removed in every case', () => {
  const folder = real(() => realFolder({ 'ReadMe.md': 'real', 'Gone.txt': '', 'old.txt': 'kept' }))
  const env = createTestEnv()
  fs.appendFileSync(join(folder.toUpperCase(), 'README.MD'), '!')
  fs.unlinkSync(join(folder, 'gone.TXT'))
  fs.renameSync(join(folder, 'old.txt'), join(folder, 'OLD.txt'))
  assert.deepEqual(
    ['Gone.txt', 'GONE.txt'].map((name) => fs.existsSync(join(folder, name))),
    [false, false],
  )
  assert.deepEqual([read(join(folder, 'readme.md')), read(join(folder, 'old.txt'))], ['real!', 'kept'])
  assert.deepEqual(fs.readdirSync(folder), ['OLD.txt', 'ReadMe.md'])
  assert.deepEqual(env.fs.changes().modified, [join(folder, 'ReadMe.md')])
  assert.deepEqual(real(() => fs.readdirSync(folder)).sort(), ['Gone.txt', 'ReadMe.md', 'old.txt'])
})

test('case is compared letter by letter, unless the test wants it kept', () => {
  const env = withFiles({ '/n': { 'straße.txt': '', 'é.txt': '' } })
  const found = (...names) => names.map((name) => fs.existsSync(`/n/${name}`))
  assert.deepEqual(found('STRAßE.TXT', 'STRASSE.TXT', 'É.txt', 'e\u0301.txt'), [true, false, true, false])
  createTestEnv({ fs: { caseSensitive: true } })
  env.fs.write({ '/n/a': '' })
  assert.deepEqual(found('a', 'A'), [true, false])
})

test('drives are apart', () => {
  const env = withFiles({ '/a.txt': 'C', 'q:/data/b.txt': 'Q' })
  fs.writeFileSync('D:\\a.txt', 'D')
  assert.deepEqual(env.fs.snapshot(), { '/a.txt': 'C', 'D:\\a.txt': 'D', 'Q:\\data\\b.txt': 'Q' })
  const calls = [
    () => fs.renameSync('C:\\a.txt', 'D:\\b.txt'),
    () => fs.linkSync('C:\\a.txt', 'Q:\\b.txt'),
    () => fs.mkdirSync('R:\\a\\b', { recursive: true }),
    () => fs.writeFileSync('R:\\', ''),
    () => fs.mkdirSync('C:\\', { recursive: true }),
    () => fs.cpSync('Q:\\data', 'D:\\copy', { recursive: true }),
  ]
  assert.deepEqual(calls.map(codeOf), ['EXDEV', 'EXDEV', 'ENOENT', 'ENOENT', 'EPERM', 'ok'])
  process.chdir('q:/data')
  assert.deepEqual([process.cwd(), read('/data/b.txt'), read('b.txt')], ['Q:\\data', 'Q', 'Q'])
  assert.deepEqual(
    real(() => fs.readdirSync('D:\\')),
    [],
  )
})

test('a share is there only if files has made it', () => {
  const env = withFiles({ '//localhost/Share/a.txt': 'shared' })
  const spellings = [
    '\\\\LOCALHOST\\share\\a.txt',
    '\\\\?\\UNC\\localhost\\share\\x\\..\\a.txt',
    '//localhost/share/../a.txt',
  ]
  assert.deepEqual(spellings.map(read), ['shared', 'shared', 'shared'])
  fs.mkdirSync('//localhost/share/x/y', { recursive: true })
  assert.deepEqual(env.fs.changes().created, ['\\\\localhost\\Share\\x\\y/'])
  assert.equal(
    codeOf(() => fs.mkdirSync('\\\\localhost\\other\\x', { recursive: true })),
    'ENOENT',
  )
  assert.equal(
    codeOf(() => fs.renameSync('//localhost/share/a.txt', '/a.txt')),
    'EXDEV',
  )
})

test('forbidden characters and long names are refused, and other odd names are not', () => {
  withFiles({ '/n': null })
  for (const name of [...'<>:"|?*\x01\x1f'].map((char) => `aa${char}b`).concat('é'.repeat(256))) {
    const calls = [() => fs.writeFileSync(`/n/${name}`, ''), () => fs.mkdirSync(`/n/${name}`)]
    assert.deepEqual(calls.map(codeOf), ['ENOENT', 'EINVAL'], name)
  }
  const allowed = ['a ', 'a.', 'con.txt', 'nul', 'é'.repeat(255)]
  for (const name of allowed) fs.writeFileSync(`/n/${name}`, '')
  assert.deepEqual(fs.readdirSync('/n'), allowed)
  assert.throws(() => withFiles({ '/n/12:30.log': '' }), {
    code: 'SNOWGLOBE_INVALID_OPTION',
    message: /12:30\.log.*name/,
  })
})

test('devices are real', () => {
  const env = createTestEnv()
  fs.writeFileSync(devNull, 'gone')
  assert.deepEqual([fs.statSync(devNull).isCharacterDevice(), env.fs.snapshot()], [true, {}])
})

test('a junction is absolute, and is removed as a folder is', () => {
  withFiles({ '/j/target/a.txt': 'a' })
  fs.symlinkSync('target', '/j/link', 'junction')
  const slash = process.version.startsWith('v20.') ? '\\' : ''
  assert.equal(fs.readlinkSync('/j/link'), `C:\\j\\target${slash}`)
  assert.deepEqual([fs.lstatSync('/j/link').isSymbolicLink(), fs.statSync('/j/link').isDirectory()], [true, true])
  fs.mkdirSync('/elsewhere')
  fs.renameSync('/j/link', '/elsewhere/link')
  for (const realpath of [fs.realpathSync, fs.realpathSync.native])
    assert.equal(realpath('/elsewhere/link/a.txt'), 'C:\\j\\target\\a.txt')
  // The dots go before the junction is followed.
  assert.deepEqual(fs.readdirSync('/elsewhere/link/..'), ['link'])
  assert.equal(
    codeOf(() => fs.renameSync('/j/target/a.txt', '/elsewhere/link')),
    'EPERM',
  )
  fs.rmSync('/elsewhere', { recursive: true })
  fs.symlinkSync('/missing', '/j/dangling', 'junction')
  fs.rmdirSync('/j/dangling')
  assert.deepEqual(fs.readdirSync('/j', { recursive: true }), ['target', 'target\\a.txt'])
})

test('a link stores backslashes, and has a type', async () => {
  const env = withFiles({ '/l': { 'dir/a.txt': 'a', given: { symlink: '/l/dir' } } })
  fs.symlinkSync('../l/dir/a.txt', '/l/file')
  await fs.promises.symlink('dir', '/l/folder')
  fs.symlinkSync('loop', '/l/loop')
  assert.deepEqual([fs.readlinkSync('/l/file'), fs.readlinkSync('/l/given')], ['..\\l\\dir\\a.txt', 'C:\\l\\dir'])
  assert.deepEqual(['/l/file', '/l/folder/a.txt', '/l/given/a.txt'].map(read), ['a', 'a', 'a'])
  const { '/l/file': file, '/l/given': given } = env.fs.snapshot('/l')
  assert.deepEqual([file, given], [{ symlink: '../l/dir/a.txt' }, { symlink: '/l/dir' }])
  const calls = [() => fs.rmdirSync('/l/file'), () => fs.rmdirSync('/l/folder'), () => read('/l/loop')]
  assert.deepEqual(calls.map(codeOf), ['ENOENT', 'ok', 'ELOOP'])
})

test('what is open, read-only or worked in is not replaced, and an open file can be removed', () => {
  withFiles({ '/o': { a: '', 'dir/open': 'x', locked: { content: '', mode: 0o400 }, here: null } })
  const [reader, appender] = [fs.openSync('/o/dir/open', 'r'), fs.openSync('/o/dir/open', 'a')]
  process.chdir('/o/here')
  const refused = [
    () => fs.renameSync('/o/a', '/o/dir/open'),
    () => fs.renameSync('/o/a', '/o/locked'),
    () => fs.renameSync('/o/dir', '/o/moved'),
    () => fs.ftruncateSync(appender),
    () => fs.fsyncSync(reader),
    () => fs.futimesSync(reader, 1, 1),
  ]
  assert.deepEqual(
    refused.map(codeOf),
    refused.map(() => 'EPERM'),
  )
  assert.deepEqual([() => fs.rmdirSync('/o/here'), () => fs.renameSync('/o/here', '/o/b')].map(codeOf), [
    'EBUSY',
    'EBUSY',
  ])
  fs.unlinkSync('/o/locked')
  fs.rmSync('/o/dir', { recursive: true })
  assert.equal(read(reader), 'x')
  for (const fd of [reader, appender]) fs.closeSync(fd)
})

test('a test that was written on Linux gets the paths that it gave', async () => {
  const env = withFiles({ '/inbox/a.csv': 'id\n', '/archive': null })
  fs.renameSync('/inbox/a.csv', '/archive/a.csv')
  fs.mkdirSync('/empty')
  assert.deepEqual(env.fs.snapshot('/archive'), { '/archive/a.csv': 'id\n' })
  assert.deepEqual(env.fs.snapshot(pathToFileURL('/archive')), { '/archive/a.csv': 'id\n' })
  assert.deepEqual(env.fs.changes(), {
    created: ['/archive/a.csv', '/empty/'],
    modified: [],
    deleted: ['/inbox/a.csv'],
  })
})

test('and the paths that it built on the project or the temp folder', () => {
  const env = createTestEnv()
  const [inProject, inTemp] = [join(process.cwd(), 'out.txt'), join(real(realFolder), 'out.txt')]
  for (const path of [inProject, inTemp]) fs.writeFileSync(path, basename(path))
  assert.deepEqual(env.fs.changes().created, [inProject, inTemp])
  assert.deepEqual(env.fs.snapshot(dirname(inTemp)), { [inTemp]: 'out.txt' })
})

test("fail() takes a path, a glob or a RegExp in either spelling, and gives Windows' numbers", () => {
  const env = withFiles({ '/inbox/a.csv': '', 'out/b.csv': '', '/inboxes/a.txt': '' })
  const patterns = [
    '/inbox',
    'c:\\INBOX\\A.csv',
    '/inbox/*.csv',
    'C:\\inbox\\*.CSV',
    '**/inbox/*',
    /^\/inbox\/a/,
    /^C:\\inbox\\/,
  ]
  for (const path of patterns) {
    env.fs.fail({ path, op: 'open', code: 'ENOSPC', times: 1 })
    read('/inboxes/a.txt')
    assert.throws(() => read('/inbox/a.csv'), { code: 'ENOSPC', errno: -4055, path: 'C:\\inbox\\a.csv' }, String(path))
  }
  env.fs.fail({ path: 'out/*.csv', times: 1 })
  assert.equal(
    codeOf(() => read('OUT\\b.csv')),
    'EIO',
  )
})

test('passthrough, an empty base, a watcher and a crash work as elsewhere', async () => {
  const shared = real(realFolder)
  const env = createTestEnv({ fs: { base: 'empty', passthrough: shared.toLowerCase(), files: { '/w/d': null } } })
  fs.writeFileSync(join(shared, 'a.txt'), 'real')
  assert.deepEqual([real(() => read(join(shared, 'a.txt'))), fs.existsSync('C:\\windows')], ['real', false])
  const event = new Promise((resolve) => fs.watch('/w', { recursive: true }, (_, name) => resolve(name)))
  fs.writeFileSync('/w/d/new.txt', 'lost')
  assert.equal(await event, 'd\\new.txt')
  env.fs.crash()
  assert.equal(read('/w/d/new.txt'), '')
})

test('the check of bad arguments makes nothing on the real disk', () => {
  const before = real(() => fs.readdirSync('C:\\'))
  fs.mkdirSync('/checked/deep', { recursive: true })
  fs.writeFileSync('/checked/a', '', { flag: 'wx' })
  assert.deepEqual(
    real(() => fs.readdirSync('C:\\')),
    before,
  )
})

import fs from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { readPortableWord } from '../../env/src/portable-word.ts'
import { link, run, tempFolder } from './support/project.ts'

afterEach(() => void vi.unstubAllEnvs())

/** The module that writes replay lines, as it loads for a user with these variables. */
function loadWith(variables) {
  for (const name of ['SHELL', 'PSModulePath']) vi.stubEnv(name, variables[name])
  vi.resetModules()
  return import('../../env/src/shell.ts')
}

function projectWithCommand() {
  const cwd = tempFolder({ 'package.json': '{}' })
  link(cwd, 'snowglobe')
  return cwd
}

const POSIX = "A=1 npx jest -t '^a b$'"
const PORTABLE = 'npx snowglobe replay A=1 jest -t "~5Ea b~24"'

test.each([
  [{}, POSIX],
  [{ SHELL: '/bin/zsh' }, POSIX],
  [{ SHELL: '/usr/bin/fish' }, PORTABLE],
  [{ SHELL: '/bin/tcsh' }, PORTABLE],
  [{ SHELL: '/bin/zsh', PSModulePath: '/opt/powershell/Modules' }, PORTABLE],
])('with %j, the line is %s', async (variables, line) => {
  const { shellCommand } = await loadWith(variables)
  expect(shellCommand({ A: '1' }, ['npx', 'jest', '-t', '^a b$'])).toBe(line)
})

test('any text comes back from a word that holds nothing for a shell to act on', async () => {
  const { shellCommand } = await loadWith({ SHELL: 'pwsh' })
  const hostile = fc.constantFrom(...'"\'`$%!^&|<>(){}[];,@#*?~\\/:=- \n\t“’–u05E')
  const text = fc.oneof(
    fc.string({ unit: hostile }),
    fc.string({ unit: 'binary' }).filter((it) => !it.includes('\0')),
  )
  const property = fc.property(text, (given) => {
    const word = shellCommand({}, ['x', given]).slice('npx snowglobe replay x '.length)
    expect(word).toMatch(/^([\w./:=+-]+|"[\p{L}\p{N}\p{M} _.:=+/~-]+")$/u)
    // Git Bash would take it for a path.
    expect(word).not.toMatch(/(^"?|[=: ])\//)
    expect(readPortableWord(word.replaceAll('"', ''))).toBe(given)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('the line gives its command the words and the variables, and stops at the first failure', async () => {
  const cwd = projectWithCommand()
  const { shellCommand } = await loadWith({ SHELL: 'fish' })
  const words = ['$(touch pwned) "a" \\', '', '--', '-x', 'ü\n']
  const code = `fs.appendFileSync('runs', 'x')
    console.log(JSON.stringify([process.env.TEXT, process.env.NODE_OPTIONS, ...process.argv.slice(1)]))
    process.exitCode = fs.readFileSync('runs').length === 2 ? 7 : 0`
  const command = ['npx', '--node-options=--no-warnings', 'node', '-e', code, ...words]
  const result = await run(shellCommand({ TEXT: "{'a'=1}" }, command, { times: 5 }), { cwd })
  const printed = `${JSON.stringify(["{'a'=1}", '--no-warnings', ...words])}\n`
  expect([result.code, result.stdout, fs.existsSync(join(cwd, 'pwned'))]).toEqual([7, printed.repeat(2), false])
})

test.each([
  ['A=1', 'no command'],
  ['no-such-command', "Cannot run 'no-such-command' (ENOENT)"],
])('snowglobe replay %s says what is wrong', async (word, message) => {
  const { code, stderr } = await run(['node_modules/.bin/snowglobe', 'replay', word], { cwd: projectWithCommand() })
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})

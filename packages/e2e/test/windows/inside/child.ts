import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import { startChild } from '../../../../cli/src/runs/child.ts'

const npmShim = createRequire(join(dirname(process.execPath), 'node_modules/npm/index.js'))('cmd-shim')

/** A project with the command `tool`, whose shim is npm's, or one that sets a variable and so needs cmd.exe. */
async function projectWith(kind, code) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'a project & '))
  const [script, command] = [join(cwd, 'node_modules/tool.js'), join(cwd, 'node_modules/.bin/tool')]
  fs.mkdirSync(dirname(command), { recursive: true })
  fs.writeFileSync(script, `#!/usr/bin/env node\n${code}`)
  if (kind === 'npm') await npmShim(script, command)
  else fs.writeFileSync(`${command}.cmd`, '@SET NODE_PATH=elsewhere\r\n@node "%~dp0\\..\\tool.js" %*\r\n')
  return cwd
}

for (const kind of ['npm', 'other']) {
  test(`words, variables and the exit code pass through a shim of the kind ${kind}`, async () => {
    const code = `const paths = Object.keys(process.env).filter((name) => /^path$/i.test(name))
      console.log(JSON.stringify([paths.length, process.env.PATH.endsWith('last'), ...process.argv.slice(2)]))
      process.exitCode = 3`
    const words = ['a b', '^(a|b)$', '& echo>pwned', 'ü']
    let output = ''
    const cwd = await projectWith(kind, code)
    const variables = { pAtH: `${process.env.PATH};last` }
    const end = await startChild(['tool', ...words], { cwd, variables, onOutput: (text) => (output += text) }).ended
    assert.deepEqual([end.code, output.trim()], [3, JSON.stringify([1, true, ...words])])
  })
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

test('a command stops with what it has started', async () => {
  const worker = 'console.log(String(process.pid)); setInterval(() => {}, 1000)'
  const code = `require('node:child_process').spawn('node', ['-e', '${worker}']).stdout.pipe(process.stdout)`
  const cwd = await projectWith('npm', code)
  let child
  const pid = Number(await new Promise((onOutput) => (child = startChild(['tool'], { cwd, onOutput }))))
  assert.ok(isRunning(pid))
  child.stop()
  assert.notEqual((await child.ended).code, 0)
  while (isRunning(pid)) await setTimeout(50)
})

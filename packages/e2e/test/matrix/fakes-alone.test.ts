import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT, runOk, tempFolder } from '../support/project.ts'

const PROGRAMS = {
  clock: [
    `const fake = alone.installClock({ now: 0 }); await new Promise((done) => setTimeout(done, 86_400_000)); print(Date.now())`,
    '86400000',
  ],
  random: [`const fake = alone.installRandom({ seed: 42 }); print(Math.random())`, '0.46046434405782044'],
  process: [
    `const fake = alone.installProcess({ timezone: 'Asia/Tokyo', locale: 'de' }); print(new Date(0).toLocaleString())`,
    '1.1.1970, 09:00:00',
  ],
  fs: [
    `const fake = alone.installFs({ files: { '/memory/a': 'text' } }); print((await import('node:fs')).readFileSync('/memory/a'))`,
    'text',
  ],
  net: [
    `const { http } = await import('msw')
     const fake = alone.installNet({ handlers: [http.get('https://api.test/', () => new Response('mocked'))] })
     print(await (await fetch('https://api.test/')).text())`,
    'mocked',
  ],
}

const tarballs = tempFolder({}, afterAll)
const tarballOf = (name) =>
  join(
    tarballs,
    fs.readdirSync(tarballs).find((file) => file.startsWith(`snowglobe-${name}-`)),
  )

beforeAll(async () => {
  for (const name of ['core', ...Object.keys(PROGRAMS)]) {
    await runOk(['npx', '--yes', 'pnpm@12', 'pack', '--pack-destination', tarballs], {
      cwd: join(ROOT, 'packages', name),
    })
  }
}, 300_000)

test.each(Object.entries(PROGRAMS))(
  '@snowglobe/%s packs, and works with only core beside it',
  { timeout: 300_000 },
  async (name, [program, expected]) => {
    const cwd = tempFolder({
      'package.json': '{}',
      'main.mjs': `import * as alone from '@snowglobe/${name}'\nconst print = (value) => console.log(String(value))\n${program}\nfake.restore()`,
    })
    await runOk(['npm', 'install', '--no-audit', '--no-fund', tarballOf('core'), tarballOf(name)], { cwd })
    expect(fs.readdirSync(join(cwd, 'node_modules/@snowglobe')).sort()).toEqual(['core', name].sort())
    expect(fs.existsSync(join(cwd, 'node_modules/@snowglobe', name, 'dist/index.d.mts'))).toBe(true)
    expect((await runOk(['node', 'main.mjs'], { cwd })).stdout.trim()).toBe(expected)
  },
)

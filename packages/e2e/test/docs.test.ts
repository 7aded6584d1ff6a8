import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocks, markdownFiles } from './support/markdown.ts'
import { link, ROOT, run, runVitest, vitestProject } from './support/project.ts'

const SLOW = { timeout: 300_000 }
const isTest = ({ code }) => /^import .*\btest\b.* from 'vitest'/m.test(code) && /^test\(/m.test(code)
const samples = markdownFiles().flatMap((file) =>
  codeBlocks(file)
    .filter(({ language }) => language === 'ts' || language === 'js')
    .map((block) => ({
      ...block,
      name: `${file.replace(/\W/g, '-')}-${block.line}${isTest(block) ? '.test' : ''}.${block.language}`,
    })),
)

function samplesProject() {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    module: 'nodenext',
    target: 'esnext',
    lib: ['esnext'],
    types: ['node'],
  }
  const project = vitestProject({
    ...Object.fromEntries(samples.map(({ name, code }) => [name, code])),
    'vitest.config.js': 'export default {}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  link(project, '@types/node')
  link(project, '@electric-sql/pglite', join(ROOT, 'examples/express-db'))
  for (const name of ['core', 'clock', 'random', 'fs', 'net', 'process'])
    link(project, `@snowglobe/${name}`, join(ROOT, 'packages/env'))
  return project
}

test('every sample type-checks against the built package', SLOW, async () => {
  const { code, output } = await run([join(ROOT, 'node_modules/.bin/tsc')], { cwd: samplesProject() })
  expect([code, output]).toEqual([0, ''])
})

test('every sample that holds a test passes', SLOW, async () => {
  const { code, output, tests } = await runVitest(samplesProject(), ['--no-isolate'])
  expect(code, output).toBe(0)
  expect(Object.keys(tests).length).toBeGreaterThanOrEqual(samples.filter(isTest).length)
})

test('every link within the project leads somewhere', () => {
  const read = (path) => fs.readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '')
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const dead = markdownFiles().flatMap((file) =>
    [...read(join(ROOT, file)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([whole, target, anchor]) => {
        const path = target ? join(ROOT, dirname(file), target) : join(ROOT, file)
        return fs.existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${file}: ${whole}`
      },
    ),
  )
  expect(dead).toEqual([])
})

import fs from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project.ts'

/** Every Markdown file of the project, relative to its root. */
export function markdownFiles() {
  return fs.globSync(['*.md', 'docs/*.md', 'packages/*/README.md', 'examples/*/README.md'], { cwd: ROOT }).sort()
}

/** The fenced code blocks of a Markdown file. */
export function codeBlocks(file) {
  const text = fs.readFileSync(join(ROOT, file), 'utf8')
  return [...text.matchAll(/^```(\w*)[^\n]*\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }))
}

// Most of the file of modules is never needed, and reading it all would cost every test file the memory.
import { closeSync, fstatSync, openSync, readFileSync, readvSync } from 'node:fs'
import { FACTORY_START, type Index } from './format.ts'

// Saved, since the patches and the test's spies come later. mock-fs takes every way to read but `readvSync`.
const node = { readFileSync, readvSync, allocate: Buffer.allocUnsafeSlow }
const LONGEST_INDEX = 32_768

/** A file of modules. */
export interface ModulesFile {
  readonly index: Index
  /** Tells a patch that has kept the file's length. */
  readonly changedAt: number
  /** The text of the factory between these places. */
  textOf(start: number, end: number): string
}

function readPart(fd: number, start: number, end: number): string {
  try {
    const bytes = node.allocate(end - start)
    return bytes.toString('latin1', 0, node.readvSync(fd, [bytes], start))
  } catch {
    return ''
  }
}

/** Opens the file for as long as the thread lasts. Gives nothing if somebody has patched it. */
export function openModules(filename: string): ModulesFile | undefined {
  const fd = openSync(filename, 'r')
  let whole: string | undefined
  // For a descriptor that is not the system's, as in Yarn's archives, or that a test has closed.
  const readWhole = (): string => (whole ??= node.readFileSync(filename, 'utf8'))
  const first = readPart(fd, 0, LONGEST_INDEX)
  const head = first.includes('\n') ? first : readWhole()
  const offset = head.indexOf('\n')
  const index = JSON.parse(head.slice('//'.length, offset)) as Index
  const { size, mtimeMs } = fstatSync(fd)
  if (offset + index.length !== size) return void closeSync(fd)
  return {
    index,
    changedAt: mtimeMs,
    textOf(start, end) {
      const text = whole === undefined ? readPart(fd, offset + start, offset + end) : ''
      const isSound = text.length === end - start && text.startsWith(FACTORY_START)
      return isSound ? text : readWhole().slice(offset + start, offset + end)
    },
  }
}

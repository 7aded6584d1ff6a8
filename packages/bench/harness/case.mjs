import { writeSync } from 'node:fs'

const now = performance.now.bind(performance)
const print = writeSync
const WARM_UP = 100

function usedMemory() {
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

/**
 * Runs the work and the stack that the command line names, and prints `{ ms, mb }`. A stack loads its modules and
 * returns its installer. A work may call `noteMemory()` at its peak; otherwise memory is read at its end.
 */
export async function measure({ stacks, works }) {
  const [work, stack, size] = process.argv.slice(2)
  const install = await stacks[stack]()
  const context = install()
  // Loading on first use is part of the cost per file, not of this work.
  await works[work](Math.min(WARM_UP, Number(size)), () => {}, context)
  const baseline = usedMemory()
  let peak
  let paused = 0
  function noteMemory() {
    const from = now()
    peak = usedMemory()
    paused += now() - from
  }
  const start = now()
  await works[work](Number(size), noteMemory, context)
  const ms = now() - start - paused
  print(1, JSON.stringify({ ms, mb: ((peak ?? usedMemory()) - baseline) / 2 ** 20 }))
  process.exit()
}

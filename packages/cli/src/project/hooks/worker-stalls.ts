// A worker thread that a variation holds up loads this first.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { parentPort } from 'node:worker_threads'
import { STALLS_VARIABLE, type Stalls } from '@snowglobe/env/shake'

const WRITES = 'write writev writeFile appendFile'.split(' ')
const { steps, nodeOptions } = JSON.parse(process.env[STALLS_VARIABLE]!) as Stalls
const counts = { message: 0, write: 0 }
let isInStep = false

function stall(step: string): void {
  if (steps[step]) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, steps[step])
}

function watch(owner: object, key: string, kind: keyof typeof counts): void {
  const original: unknown = Reflect.get(owner, key)
  if (typeof original !== 'function') return
  const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
    const isOutput = kind === 'write' && (args[0] === 1 || args[0] === 2)
    if (isInStep || isOutput) return Reflect.apply(original, self, args)
    stall(`before ${kind} ${++counts[kind]}`)
    isInStep = true
    try {
      return Reflect.apply(original, self, args)
    } finally {
      isInStep = false
    }
  }
  Reflect.set(owner, key, new Proxy(original, { apply }))
}

delete process.env[STALLS_VARIABLE]
if (nodeOptions === undefined) delete process.env.NODE_OPTIONS
else process.env.NODE_OPTIONS = nodeOptions
for (const name of WRITES) {
  watch(fs, name, 'write')
  watch(fs, `${name}Sync`, 'write')
  watch(fs.promises, name, 'write')
}
if (parentPort) watch(parentPort, 'postMessage', 'message')
syncBuiltinESMExports()
stall('as it starts')

import { relative, resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { escapeRegExp } from '@snowglobe/env/runner'
import type { RunnerTestCase } from 'vitest'
import { argumentsOf, fileArgument, keepFlags, replayFlags, type Grammar } from '../shared/command-line.ts'
import { startFolder } from '../shared/start-folder.ts'
import { identify } from './identity.ts'

const GRAMMAR: Grammar = {
  bare: /^(run|watch|-w|globals|dom|isolate|ui|open|coverage|allowonly|passwithnotests|fileparallelism|logheapusage|hideskippedtests|expanddiff|color|clearscreen|typecheck|sequence\.(concurrent|shuffle.*))$/,
  filters: /^(-t|testnamepattern)$/,
  needless:
    /^(run|(no)?watch|-w|ui|open|shard|changed|bail|retry.*|update|-u|reporters?|outputfile.*|coverage.*|inspect.*|silent|project|root|-r)$/,
}

/** The command that runs one test, or all of its file, from the folder that Vitest was started in. */
export function replayCommand(test: RunnerTestCase, root: string, wholeFile = false): string[] {
  const { filepath, projectName } = test.file
  const args = argumentsOf(isMainThread ? process.ppid : process.pid, /(^|[\\/])vitest(\.mjs)?$/)
  // Vitest 4 joins the names with a space, and Vitest 5 with ' > '.
  const pattern = `^${identify(test).names.map(escapeRegExp).join(' (> )?')}$`
  // With projects, `root` is that of the project and not Vitest's own.
  const rootFromHere = projectName ? keepFlags(args, /^(--root|-r)$/)[1] : relative(startFolder, root)
  return [
    'npx',
    'vitest',
    'run',
    ...replayFlags(args, GRAMMAR, wholeFile),
    ...(rootFromHere ? [`--root=${rootFromHere}`] : []),
    ...(projectName ? [`--project=${projectName}`] : []),
    fileArgument(filepath, resolve(startFolder, rootFromHere ?? '')),
    ...(wholeFile ? [] : ['-t', pattern]),
  ]
}

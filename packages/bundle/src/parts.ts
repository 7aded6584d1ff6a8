import { posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import picomatch from 'picomatch'
import type { Rolldown } from 'tsdown'

const PACKAGES = fileURLToPath(new URL('../..', import.meta.url))

/** What a test that uses no fake never runs. */
const LOADED_ON_USE = [
  '*/src/controls.ts',
  'core/src/{duration,file-world,once-in-run,sleep-sync,text}.ts',
  'clock/src/{waiting/!(index).ts,work/framing/**}',
  'clock/src/{instant-text,source-text,uncaught,busy-wait/loops,busy-wait/spin}.ts',
  'clock/src/patches/{date-header,debounce,request-deadlines,throttle}.ts',
  'clock/src/work/{consumers,node-socket,real-time-hint,replies,socket-end}.ts',
  'clock/src/hints/{dropped-advice,standstill,test-source}.ts',
  'random/src/{crypto.ts,libraries/**}',
  'fs/src/{changes,faults,files,first-state,memory-disk,patterns,snapshot}.ts',
  'fs/src/api/{arguments,attributes,blob,bodies,copy-file,copy-tree,data,dir,file-handle,folders,links,remove,stats,tooling,watch}.ts',
  'fs/src/disk/!(real).ts',
  'fs/src/hand-over/!(claims|ledger|made-outside|real-entries|runs|sweep|temp-names|unfinished|zones).ts',
  'fs/src/outsiders/!(addons|children|index|modules|workers).ts',
  'fs/src/platform/{entries,*/calls,windows/files}.ts',
  'net/src/{har,http,websocket}/**',
  'net/src/{allow-rules,faults,handlers,masking*,msw/*,network,reach,refusals,request-log,system-errors,target,unmocked}.ts',
  'net/src/guard/{connections,dns,judgement,lookups}.ts',
  'net/src/libraries/{agent-base,doms,jsdom-bodies,undici-bodies}.ts',
  'process/src/{libraries/{happy-dom,jsdom},zone/hint}.ts',
  'env/src/{create,file-globs,file-scope,forgotten,index,node-start,portable-word,report,test-env,custom/define,leaks/leftover,leaks/packages}.ts',
  'env/src/shake/!(protocol|replay-variables).ts',
]

const isLoadedOnUse = picomatch(LOADED_ON_USE)

/**
 * Names the part of the bundle that a source file goes in. All that every test file runs is one part, which V8 compiles
 * far more quickly than many small ones. Each runner's adapter is another, and any other file is a part of its own.
 * A file in the wrong one only costs time.
 */
export function partOf(file: string, context: Rolldown.ChunkingContext): string | undefined {
  if (context.getModuleInfo(file)?.isEntry) return undefined
  const path = relative(PACKAGES, file).replaceAll(sep, '/')
  if (path.startsWith('runners/')) return posix.dirname(path)
  return isLoadedOnUse(path) ? path.replace(/\.ts$/, '') : 'start'
}

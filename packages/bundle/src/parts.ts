import { posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import picomatch from 'picomatch'
import type { Rolldown } from 'tsdown'

const PACKAGES = fileURLToPath(new URL('../..', import.meta.url))

/** Files that are mostly needed together, by the name of their part. */
const GROUPS = {
  timers: [
    'clock/src/{clockwork,driver,goals,pace,patience,polls,queue,shared-budget,timeout,timer-limit,yields}.ts',
    'clock/src/{hints/dropped-timers,work/consumers,work/idle}.ts',
  ],
  sockets: [
    'core/src/{connect-options,raw-handle,when-closed}.ts',
    'clock/src/work/{connections,node-socket,socket-end,socket-events,framing/conversation}.ts',
    'net/src/{target,guard/connections,guard/judgement,guard/own-servers,guard/socket-use,libraries/stand-ins}.ts',
    'env/src/{leaks/connection,socket-callers}.ts',
  ],
  deadlines: ['clock/src/patches/request-{deadline,deadlines,limits}.ts'],
  network: ['net/src/{faults,handlers,network,refusals,request-log,msw/cookies,msw/handler-state}.ts'],
  disk: [
    'fs/src/api/{attributes,bodies,copy-file,data,dir,folders,links,remove,stats}.ts',
    'fs/src/disk/{content,dates,inode,layers,names,open-file,tree}.ts',
    'fs/src/platform/*/calls.ts',
  ],
  adapters: ['runners/src/shared/{in-world,many-files,one-error,running-copy}.ts'],
}

/** What else a test that uses no fake never runs. */
const LOADED_ON_USE = [
  '*/src/controls.ts',
  'core/src/{duration,file-world,once-in-run,sleep-sync,text}.ts',
  'clock/src/{waiting/!(index).ts,work/framing/**}',
  'clock/src/{instant-text,source-text,uncaught,busy-wait/*,libraries/undici-tick}.ts',
  'clock/src/patches/{date-header,debounce,throttle}.ts',
  'clock/src/work/{port-table,real-time-hint,replies,wakefulness}.ts',
  'clock/src/hints/!(rewind).ts',
  'random/src/{crypto.ts,libraries/**}',
  'fs/src/{changes,faults,files,first-state,memory-disk,options,patterns,snapshot}.ts',
  'fs/src/api/!(forms|operations|patch-*|route|unowned-writes).ts',
  'fs/src/disk/{!(real),real-file}.ts',
  'fs/src/hand-over/!(at-start|real-call|sweep|unfinished).ts',
  'fs/src/outsiders/!(addons|children|index|modules|workers).ts',
  'fs/src/platform/{entries,windows/files}.ts',
  'net/src/{har,http,websocket}/**',
  'net/src/{allow-rules,masking*,msw/*,options,reach,system-errors,unmocked}.ts',
  'net/src/guard/{datagram-use,dns,lookups,sync-xhr}.ts',
  'net/src/libraries/{agent-base,doms,jsdom-*,undici-bodies,undici-connections}.ts',
  'process/src/{libraries/{happy-dom,jsdom},zone/hint}.ts',
  'env/src/{create,file-globs,file-scope,forgotten,index,node-start,portable-word,report,shell,test-env}.ts',
  'env/src/{custom/*,leaks/leftover,leaks/packages}.ts',
  'env/src/shake/!(protocol|replay-variables).ts',
  'runners/src/{shared/command-line,vitest/fixtures,vitest/older-hooks,vitest/replay}.ts',
]

const isLoadedOnUse = picomatch(LOADED_ON_USE)

/**
 * Names the part of the bundle that a source file goes in. All that every test file runs is one part, which V8 compiles
 * far more quickly than many small ones. Each runner's adapter is another, as is each group, and any other file is a
 * part of its own. A file in the wrong one only costs time.
 */
export function partOf(file: string, context: Rolldown.ChunkingContext): string | undefined {
  if (context.getModuleInfo(file)?.isEntry) return undefined
  const path = relative(PACKAGES, file).replaceAll(sep, '/')
  const [group] = Object.entries(GROUPS).find(([, globs]) => picomatch.isMatch(path, globs)) ?? []
  if (group || isLoadedOnUse(path)) return group ?? path.replace(/\.ts$/, '')
  return path.startsWith('runners/') ? posix.dirname(path) : 'start'
}

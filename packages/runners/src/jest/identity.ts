import type { JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import { argumentsOf, fileArgument, plannedArguments, replayFlags, type Grammar } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'

const GRAMMAR: Grammar = {
  bare: /^(-[ioefu]|all|ci|runinband|verbose|silent|colors?|(collect)?coverage|forceexit|detect\w+|passwithnotests|(clear|reset|restore)mocks|resetmodules|automock|injectglobals|randomize|workerthreads|cache|watch(all|man)?|json|expand|runtestsbypath|findrelatedtests|only\w+|lastcommit|updatesnapshot|logheapusage)$/,
  lists:
    /^(projects|roots|setupfiles(afterenv)?|module(directories|fileextensions|paths)|\w+patterns|testmatch|testregex|reporters|snapshotserializers|(select|ignore)projects|coveragereporters)$/,
  filters: /^(-t|testnamepattern)$/,
  needless:
    /^(-[oefub]|all|bail|shard|watch(all)?|json|outputfile|reporters|(collect)?coverage\w*|runtestsbypath|findrelatedtests|only\w+|lastcommit|changedsince|updatesnapshot|testpathpatterns?|(select|ignore)projects)$/,
}

/** Names every test of a file. Call it before Jest shuffles them. */
export function identifyAll(file: string, root: Circus.DescribeBlock): Map<Circus.TestEntry, TestIdentity> {
  const counter = new Identities()
  const identities = new Map<Circus.TestEntry, TestIdentity>()
  function visit({ children }: Circus.DescribeBlock, outer: readonly string[]): void {
    for (const child of children) {
      if (child.type === 'describeBlock') visit(child, [...outer, child.name])
      else identities.set(child, counter.next(file, [...outer, child.name]))
    }
  }
  visit(root, [])
  return identities
}

/** The command that runs one test, or all of its file, from the folder that Jest was started in. */
export function replayCommand(
  { file, names }: TestIdentity,
  { projectConfig }: JestEnvironmentConfig,
  wholeFile = false,
): string[] {
  const args = process.send
    ? argumentsOf(process.ppid, /(^|[\\/])jest(\.js)?$/)
    : (plannedArguments() ?? process.argv.slice(2))
  const flags = replayFlags(args, GRAMMAR, wholeFile)
  const project = projectConfig.displayName ? [`--selectProjects=${projectConfig.displayName.name}`] : []
  // Jest loads ES modules only with this flag.
  const usesModules =
    process.execArgv.includes('--experimental-vm-modules') || /vm-modules/.test(process.env.NODE_OPTIONS ?? '')
  return [
    'npx',
    ...(usesModules ? ['--node-options=--experimental-vm-modules'] : []),
    'jest',
    ...flags,
    ...project,
    '--runTestsByPath',
    fileArgument(file),
    ...(wholeFile ? [] : ['-t', `^${escapeRegExp(names.join(' '))}$`]),
  ]
}

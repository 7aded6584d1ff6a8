import type { JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import { argumentsOf, fileArgument, keepFlags } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'

const VALUED = /^(--config|-c|--env|--testEnvironment|--rootDir|--testTimeout)$/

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

/** The command that runs one test, from the folder that Jest was started in. */
export function replayCommand({ file, names }: TestIdentity, { projectConfig }: JestEnvironmentConfig): string[] {
  const flags = keepFlags(process.send ? argumentsOf(process.ppid) : process.argv, VALUED)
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
    '-t',
    `^${escapeRegExp(names.join(' '))}$`,
  ]
}

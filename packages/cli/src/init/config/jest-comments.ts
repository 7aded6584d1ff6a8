// A comment in a test file can overrule Jest's environment. Snowglobe's runtime seals that file all the same.
import type { RunnerProject } from '../../project/protocol.ts'
import type { Results } from '../../project/results.ts'
import { textOf } from '../dialect.ts'

function filesWithOwnEnvironment({ tests }: Results, { root }: RunnerProject): string[] {
  const docblockOf = (file: string): string => /^\s*\/\*[^]*?\*\//.exec(textOf(file))?.[0] ?? ''
  const files = new Set(tests.filter((test) => test.root === root).map(({ file }) => file))
  return [...files].filter((file) => /@jest-environment\s+(?!\s|snowglobe\/)/.test(docblockOf(file)))
}

/** Whether a project of Jest has files that only Snowglobe's runtime can seal, and no runtime of its own. */
export function needsRuntime(plain: Results, project: RunnerProject): boolean {
  return !project.runtime && filesWithOwnEnvironment(plain, project).length > 0
}

/** The files that name their environment, in the projects whose own runtime leaves no place for Snowglobe's. */
export function unsealableFiles(plain: Results): string[] {
  return plain.projects.filter(({ runtime }) => runtime).flatMap((project) => filesWithOwnEnvironment(plain, project))
}

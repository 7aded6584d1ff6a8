import fs from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'
import { listLines } from '@snowglobe/core'
import type { Mending } from '../project/mend.ts'
import { allowing, isLocal, leavesMachine, refusalsOf, type AllowRule } from '../project/mending/requests.ts'
import type { TestResult } from '../project/results.ts'
import { quoteForScript } from '../project/script.ts'
import { sourceOf } from '../project/source.ts'
import type { Changes } from './changes.ts'
import { unsealableFiles } from './config/jest-comments.ts'
import { scriptsSharingConfig } from './other-scripts.ts'
import { describeOutsideRequests } from './outside-requests.ts'
import type { Survey } from './plan.ts'
import type { Run } from './runs.ts'
import type { Sealed } from './seal.ts'
import { headline, nameOf, oneLine, optionsOf } from './setup-file.ts'
import { counted } from './status.ts'

/** What init prints at its end. */
export interface Summary {
  lines: string[]
  /** False if something is left for the user to do. */
  isDone: boolean
}

type Project = Survey & { plain: Run }

const MOST_LISTED = 10
const LEFT_FILE =
  'If one reads what another test file has left on the disk, give both files fs: { passthrough } for that path.'
const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`
const passedIn = ({ tests }: Run): TestResult[] => tests.filter(({ status }) => status === 'passed')
const inTests = (run: Run): number => passedIn(run).reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0)
const shown = (path: string): string => (isAbsolute(path) ? relative('.', path).replaceAll(sep, '/') : path)

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', title, ...lines.map((line) => `  ${oneLine(line, 240)}`)] : []
}

function listTests(tests: readonly TestResult[], { command }: Survey): string[] {
  return listLines(
    tests.map((test) => `${nameOf(test, command.cwd)}: ${headline(test, command.cwd)}`),
    MOST_LISTED,
  )
}

function describeManual({ manual }: Changes): string[] {
  return section(
    'Init could not edit these safely. Add each line, with the setup file first:',
    manual.flatMap(({ where, line }) => [`In ${shown(where)}:`, `  ${line}`]),
  )
}

/** The new lines of each file. */
function describeDraft(
  { texts }: Changes,
  titleOf = (isNew: boolean): string => `It would ${isNew ? 'write' : 'put into'}`,
): string[] {
  return [...texts].flatMap(([path, text]) => {
    const old = fs.existsSync(path) ? fs.readFileSync(path, 'utf8').split(/\r?\n/) : undefined
    const added = text
      .trimEnd()
      .split(/\r?\n/)
      .filter((line) => !old?.includes(line))
    return section(
      `${titleOf(!old)} ${shown(path)}:`,
      added.map((line) => line.replaceAll('\t', '  ')),
    )
  })
}

/** Where the changes, though made, have not had their effect. */
function describeGaps({ last, setup, changes, dryRun }: Sealed): { missing: string[]; late: string[] } {
  const projects = dryRun || changes.manual.length > 0 ? [] : last.projects
  const placeOf = ({ config, root }: (typeof projects)[number]): string => shown(config ?? root) || 'this project'
  const firstOf = ({ setupFiles = [] }: (typeof projects)[number]): string => shown(setupFiles[0] ?? setup)
  const late = projects.filter((it) => it.isSetUp && firstOf(it) !== shown(setup))
  return {
    missing: [...new Set(projects.filter(({ isSetUp }) => !isSetUp).map(placeOf))],
    late: [...new Set(late.map((it) => `${placeOf(it)}: ${firstOf(it)}`))],
  }
}

function describeOthers(project: Survey): string[] {
  const lines = project.command.others.map(({ line }) => `npx snowglobe init -- ${line}`)
  const scripts = scriptsSharingConfig(project).map((name) => `npx snowglobe init -- npm run ${quoteForScript(name)}`)
  return [
    ...section('The script starts another runner too. To seal its tests:', lines),
    ...section(
      'Other scripts may load the setup now, and were not run. To see what their tests need:',
      listLines(scripts, MOST_LISTED),
    ),
  ]
}

/** The summary of a project that init has worked on. */
export function describeOutcome(project: Project, sealed: Sealed): Summary {
  const { plain } = project
  const { exceptions, changes, broken, erratic, last, dryRun, runs } = sealed
  const unsealed = unsealableFiles(plain)
  const { missing, late } = describeGaps(sealed)
  const isSealed = ({ file, root }: TestResult): boolean =>
    !unsealed.includes(file) &&
    (missing.length === 0 || last.projects.some((it) => it.isSetUp && it.root === (root ?? it.root)))
  const count =
    passedIn(plain).filter(isSealed).length - broken.filter((test) => test.name !== '' && isSealed(test)).length
  const failing = plain.tests.filter(({ status }) => status === 'failed')
  const unmended = broken.filter((test) => !erratic.includes(test) && !leavesMachine(test))
  const hasFailedAsWhole =
    broken.length === 0 && !last.succeeded && (plain.succeeded || (!!last.hasLingered && !plain.hasLingered))
  const verb = dryRun || changes.manual.length > 0 ? 'Can seal' : 'Sealed'
  const lines = [
    `${verb} ${counted(count, 'test')} of the ${passedIn(plain).length.toLocaleString('en-US')} that passed plainly, with ${counted(exceptions.length, 'exception')}.`,
    `The tests themselves took ${seconds(inTests(plain))} before, and take ${seconds(inTests(last))} now.`,
    // A second plain run would make this fair, but would be a fourth whole run.
    `A whole run takes ${seconds(last.milliseconds)} now. The plain one took ${seconds(plain.milliseconds)}, but came first and may have had to fill caches.`,
    `That took ${counted(runs.whole, 'whole run')}, and ${counted(runs.partial, 'run')} of the files that differed.`,
    ...(plain.hasLingered ? ['Plainly, the runner did not exit after its last test, and was stopped.'] : []),
    dryRun ? 'This was a dry run. No file was changed.' : `Changed: ${[...changes.texts.keys()].map(shown).join(', ')}`,
    ...section(
      'Exceptions:',
      exceptions.flatMap(({ files, options, tests, reason }) => [
        `${listLines(files, 3).join(', ') || 'All files'}: ${sourceOf(options)}`,
        `  ${reason} (${counted(tests.length, 'test')})`,
      ]),
    ),
    ...(dryRun ? describeDraft(changes) : []),
    ...section(`Failing plainly as well (${failing.length}):`, listTests(failing, project)),
    ...describeOutsideRequests(broken, project.command.cwd),
    ...section(`Failing only with Snowglobe, and no setting for their own file mends them (${unmended.length}):`, [
      ...listTests(unmended, project),
      ...(unmended.some(({ error }) => error?.includes('ENOENT')) ? [LEFT_FILE] : []),
    ]),
    ...section(
      'Flaky, since they both passed and failed with the same settings. Try npx snowglobe shake:',
      listTests(erratic, project),
    ),
    ...section(
      'The confirming run failed, although no test did:',
      hasFailedAsWhole ? (last.trouble ?? last.output).split(/\r?\n/).slice(-12) : [],
    ),
    ...section(
      "Not sealed, since the config has a runtime of its own. Name 'snowglobe/jest' or 'snowglobe/jest/jsdom' in the @jest-environment comment of:",
      listLines(unsealed.map(shown), MOST_LISTED),
    ),
    ...section(`Not sealed, since they did not load ${shown(sealed.setup)}. List it first in:`, missing),
    ...section('Another setup file runs first, and what it saves stays real:', late),
    ...describeManual(changes),
    ...describeOthers(project),
  ]
  return {
    lines,
    isDone: broken.length + missing.length + unsealed.length + changes.manual.length === 0 && !hasFailedAsWhole,
  }
}

/** The summary of a project that has a setup already. `wiring` would list its file, if the runner does not load it. */
export function describeSetUp(
  project: Project,
  setup: string | undefined,
  wiring: Changes | undefined,
  { exceptions, unmended }: Mending,
): Summary {
  const { plain, command } = project
  const isLoaded = plain.projects.every(({ isSetUp }) => isSetUp)
  const failing = plain.tests.filter(({ status }) => status === 'failed')
  const allow = refusalsOf(unmended)
    .filter(isLocal)
    .reduce<AllowRule[]>((rules, it) => allowing(rules, it, []), [])
  const lines = [
    `Snowglobe is set up already${setup ? `, in ${shown(setup)}` : ''}. No file was changed.`,
    `${counted(passedIn(plain).length, 'test')} passed in ${seconds(plain.milliseconds)}.`,
    'To have the settings found anew, take the setup out of the config, delete its file, and run init again.',
    ...section(`Failing (${failing.length}):`, listTests(failing, project)),
    ...(isLoaded ? [] : ['', 'This command does not load the setup for all of its tests.']),
    ...(wiring ? [...describeDraft(wiring, (isNew) => (isNew ? 'Write' : 'Put into')), ...describeManual(wiring)] : []),
    ...section(
      'Add to the options of setupTestEnv(), where they are missing:',
      optionsOf(exceptions, "'", command.cwd),
    ),
    ...section(
      'Some tests were refused an address of this machine. To let them through:',
      allow.length > 0 ? [`net: ${sourceOf({ allow })}`] : [],
    ),
    ...describeOutsideRequests(unmended, command.cwd),
  ]
  const isWired = isLoaded || (wiring !== undefined && wiring.texts.size + wiring.manual.length === 0)
  // With the setup in place, no run can tell whether a failing test would pass plainly.
  return { lines, isDone: isWired && exceptions.length + unmended.length === 0 && (!isLoaded || failing.length === 0) }
}

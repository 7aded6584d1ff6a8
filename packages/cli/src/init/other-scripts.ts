import { findManifest } from '../project/manifest.ts'
import { findRunner } from '../project/recognise.ts'
import { splitScript } from '../project/script.ts'
import type { Survey } from './plan.ts'

/** Scripts with these names run the same tests in another way. */
const VARIANT = /watch|cov|debug|update|(^|[:-])(dev|ui|ci)($|[:-])/
const OWN_CONFIG = /^(--config|-c|--no-config)(=|$)/

/** The scripts that init has not run, and that start the same runner with its usual config. */
export function scriptsSharingConfig({ command, runner }: Survey): string[] {
  if (runner === 'node:test' || command.steps.length === 0) return []
  const sharesConfig = (words: string[]): boolean =>
    findRunner(words)?.runner === runner && !words.some((word) => OWN_CONFIG.test(word))
  return Object.entries(findManifest(command.cwd)?.scripts ?? {})
    .filter(([name]) => !VARIANT.test(name) && !command.steps.some(({ script }) => script === name))
    .filter(([, text]) => splitScript(text).some((words) => sharesConfig(words.map(({ value }) => value))))
    .map(([name]) => name)
}

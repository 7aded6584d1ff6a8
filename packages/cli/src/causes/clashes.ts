import { firstLines } from '../confirm.ts'
import { lineOf, type Replay } from '../replays.ts'
import type { Finding } from '../report.ts'
import type { RunResult } from '../runs/launcher.ts'
import type { Listener } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { shortPath } from '../test.ts'

/** A failure for an address in use. It has no name if it came outside the tests. */
export interface Clash {
  file: string | undefined
  name: string
  error: string
}

/** The failures of a run that name an address in use. */
export function clashesIn({ attempts, results }: RunResult): Clash[] {
  const ofAttempts = attempts.map(({ place, key, error }) => ({ file: place?.path, name: key[1], error }))
  return [...ofAttempts, ...results.tests].flatMap(({ file, name, error = '' }) =>
    /\bEADDRINUSE\b/.test(error) ? { file, name, error } : [],
  )
}

/** The finding for the file that has lost its address. */
export function findingOfClash(
  { tests }: Suite,
  { path = '' }: Listener,
  clash: Clash,
  { detail, runs, replay }: { detail: string; runs: number; replay: Replay },
): Finding {
  const first = tests.find(({ place }) => place.path === path)?.name
  const name = {
    file: first?.file ?? shortPath(path),
    test: clash.name || first?.test || 'the file, outside its tests',
  }
  return { ...name, cause: 'schedule', detail, failed: 1, runs, replay: lineOf(replay), error: firstLines(clash.error) }
}

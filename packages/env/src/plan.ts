import type { Fake, PatchSet } from '@snowglobe/core'
import { processFake, type ProcessSettings } from '@snowglobe/process'
import type { CustomFake } from './custom/define.ts'
import { leakFake } from './leaks/fake.ts'
import type { LeakPolicy } from './leaks/verdict.ts'
import { SWITCHABLE, topmost, type Settings } from './options.ts'
import { sharedServers } from './shared-servers.ts'

/** What becomes of one fake that an option can switch off. */
interface Step {
  readonly fake: Fake
  readonly isOn: boolean
  /** Lowest first. */
  readonly settings: readonly unknown[]
}

/** Layers of settings, merged once for all the tests that share them. */
export interface Plan {
  readonly patches: readonly PatchSet[]
  readonly process: ProcessSettings
  readonly seed: Settings['seed']
  readonly now: Settings['now']
  readonly leaks: LeakPolicy
  readonly steps: readonly Step[]
  readonly customFakes: readonly CustomFake[]
}

/** Merges `layers`, lowest first. Where they are silent, the fakes stay on or off as `earlier` left them. */
export function planOf(layers: readonly Settings[], earlier?: Plan): Plan {
  const steps = SWITCHABLE.map((fake, index): Step => {
    const given = layers.map(({ switchable }) => switchable[fake.name]).filter((it) => it !== undefined)
    const isOn = given.length > 0 ? given.at(-1) !== false : (earlier?.steps[index]!.isOn ?? true)
    return { fake, isOn, settings: given.filter(Boolean) }
  })
  return {
    patches: [processFake, ...steps.flatMap(({ fake, isOn }) => (isOn ? fake : [])), leakFake, sharedServers],
    process: {
      vars: new Map(layers.flatMap((layer) => [...(layer.process?.vars ?? [])])),
      locale: topmost(layers, (layer) => layer.process?.locale),
      namesZone: layers.some((layer) => layer.process?.namesZone),
      carries: topmost(layers, (layer) => layer.process?.carries),
    },
    seed: topmost(layers, (layer) => layer.seed),
    now: topmost(layers, (layer) => layer.now),
    leaks: topmost(layers, (layer) => layer.leaks) ?? earlier?.leaks ?? 'warn',
    steps,
    customFakes: layers.flatMap((layer) => layer.fakes ?? []),
  }
}

import { outsideWorld, type FakeInstance, type World } from '@snowglobe/core'
import { Claims } from './claims.ts'
import { PROCESS } from './current.ts'
import type { ProcessSettings } from './options.ts'
import { checkZoneIsPossible, readVariable, writeVariable } from './variables.ts'
import { holdDom } from './web/reset.ts'
import { describeOverriddenZone } from './zone/hint.ts'

/** The variables of a shared setup. Only these are undone: a module's own changes must last as long as it does. */
class SharedVariables {
  readonly #before = new Map<string, string | undefined>()

  claim(vars: ReadonlyMap<string, string | undefined>): void {
    const zone = vars.get('TZ')
    if (zone) checkZoneIsPossible(zone)
    for (const [name, value] of vars) {
      if (!this.#before.has(name)) this.#before.set(name, readVariable(name))
      writeVariable(name, value)
    }
  }

  release(): void {
    for (const [name, value] of this.#before) writeVariable(name, value)
  }
}

/** One world's zone, locale and variables. */
export class ProcessState implements FakeInstance<ProcessSettings, object> {
  readonly controls: object = {}
  locale = 'en-US'
  zoneIsNamed = false
  readonly #variables: Claims | SharedVariables
  readonly #world: World
  readonly #resetDom: ReturnType<typeof holdDom> | undefined
  #carries = false

  constructor(world: World) {
    this.#world = world
    this.#resetDom = world.outsideTests ? undefined : holdDom()
    this.#variables = world.outsideTests ? new SharedVariables() : new Claims(world)
  }

  configure({ vars, locale, namesZone = false, carries }: ProcessSettings): void {
    if (vars?.size) this.#variables.claim(vars)
    this.locale = locale ?? this.locale
    this.zoneIsNamed ||= namesZone
    this.#carries = carries ?? this.#carries
  }

  hints(): string[] {
    const isNamed = this.zoneIsNamed || outsideWorld()?.active.get(PROCESS)?.zoneIsNamed
    return isNamed || readVariable('TZ') !== 'UTC' ? [] : describeOverriddenZone()
  }

  close(): void {
    try {
      if (this.#resetDom?.(this.#carries)) this.#world.used.sharedState = true
    } finally {
      this.#variables.release(this.#carries)
    }
  }
}

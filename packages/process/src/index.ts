import { installAlone, type Fake, type Restorable } from '@snowglobe/core'
import { patchLocale } from './locale.ts'
import { parseProcessOptions, type ProcessOptions, type ProcessSettings } from './options.ts'
import { ProcessState } from './process-state.ts'
import { trackRealmVariables } from './variables.ts'
import { trackRealmDom } from './web/reset.ts'
import { patchWebStorage } from './web/storage.ts'
import { defaultZone } from './zone/default.ts'

export { parseLocale, type ProcessOptions, type ProcessSettings } from './options.ts'
export { defaultZone } from './zone/default.ts'
export { parseZoneVariable, pinZone } from './zone/names.ts'

/** The zone, the locale, the variables and web storage, as a fake for a world. */
export const processFake: Fake<ProcessSettings, ProcessState> = {
  name: 'process',
  parse: parseProcessOptions,
  create: (world) => new ProcessState(world),
  patchRealm(patcher, realm) {
    trackRealmVariables(patcher, realm)
    patchLocale(patcher, realm)
    patchWebStorage(patcher, realm)
    trackRealmDom(patcher, realm)
  },
}

function parseWithDefaultZone(options: unknown): ProcessSettings {
  const { vars = [], locale } = parseProcessOptions(options)
  return { locale, vars: new Map([['TZ', defaultZone()], ...vars]) }
}

/** Installs a zone, a locale and variables, and no other fake, until `restore()`. */
export function installProcess(options: ProcessOptions = {}): Restorable {
  return installAlone({ ...processFake, parse: parseWithDefaultZone }, options)
}

import { linux } from './linux/rules.ts'
import { listedName, listedPath } from './listed-name.ts'
import type { Platform } from './rules.ts'
import { windowsFiles } from './windows/files.ts'
import { windowsNames } from './windows/names.ts'

const BY_HOST: Partial<Record<NodeJS.Platform, Platform>> = {
  win32: { family: 'windows', ...windowsNames, ...windowsFiles },
  // Linux's rules, over a real disk that ignores case.
  darwin: { ...linux, listedName, listedPath },
}

/** The rules of this host. Chosen once, since tests stub `process.platform`. */
export const platform: Platform = BY_HOST[process.platform] ?? linux

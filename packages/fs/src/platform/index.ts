import { linux } from './linux/rules.ts'
import { listedName, listedPath } from './listed-name.ts'
import type { Platform } from './rules.ts'
import { windowsFiles } from './windows/files.ts'
import { windowsNames } from './windows/names.ts'

function platformOf(host: NodeJS.Platform): Platform {
  if (host === 'win32') return { family: 'windows', ...windowsNames, ...windowsFiles }
  // Linux's rules, over a real disk that ignores case.
  return host === 'darwin' ? { ...linux, listedName, listedPath } : linux
}

/** The rules of this host. Chosen once, since tests stub `process.platform`. */
export const platform: Platform = platformOf(process.platform)

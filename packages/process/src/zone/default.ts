import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'
import { shared, unfaked } from '@snowglobe/core'
import { zoneOfVitestConfig } from '../libraries/vitest.ts'

/** `TZ` as it was before any env had set it. */
export const startingZone: string | undefined = shared('starting zone', () => process.env.TZ)

// `TZ=x jest`, `cross-env TZ="x" jest`, `export TZ=x; jest`, and `set "TZ=x" && jest` on Windows.
const ASSIGNMENT = /(?:^|[\s;&|("'])TZ=(["']?)([^\s;&|"']*)/g

function setsStartingZone(script: string): boolean {
  // What the shell expands, as in `TZ=$ZONE`, is only known by its result.
  return [...script.matchAll(ASSIGNMENT)].some(([, , value]) => value === startingZone || /[$%`]/.test(value!))
}

function scriptsOfPackage(): Record<string, string> {
  try {
    return JSON.parse(unfaked(() => readFileSync(process.env.npm_package_json ?? 'package.json', 'utf8'))).scripts ?? {}
  } catch {
    return {}
  }
}

/** The running package script, and those that call it, as `TZ=UTC npm run unit` does. */
function runningScripts(): string[] {
  const { npm_lifecycle_event: name, npm_lifecycle_script: text, NODE_RUN_SCRIPT_NAME: nodeName } = process.env
  const running = nodeName ?? name
  if (running === undefined) return text ? [text] : []
  const scripts = scriptsOfPackage()
  const names = new Set([running])
  for (const called of names) {
    for (const [caller, script] of Object.entries(scripts)) {
      const commands = String(script).match(/\b(npm|pnpm|yarn|bun|nr|run-[sp]|node --run)\b[^;&|]*/g) ?? []
      if (commands.some((command) => command.split(/[\s"']+/).includes(called))) names.add(caller)
    }
  }
  // Only npm and pnpm give the text.
  return [text ?? '', ...[...names].map((found) => String(scripts[found] ?? ''))]
}

/** The zone that the project itself sets, as it is written there. */
export function projectZone(): string | undefined {
  // In a worker thread, Vitest's variable never reaches the clock.
  const configured = isMainThread ? zoneOfVitestConfig() : undefined
  if (configured) return configured
  return startingZone && runningScripts().some(setsStartingZone) ? startingZone : undefined
}

/** The zone of a test that names none: the project's, or else UTC. The host's own `TZ` is ignored. */
export function defaultZone(): string {
  return projectZone() ?? 'UTC'
}

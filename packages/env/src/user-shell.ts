import { PREFIX_VARIABLE } from './shake/protocol.ts'

/** Whether the user's shell reads `NAME=value command`. A wrong "no" does no harm: every shell reads the other form. */
function hasPosixShell({ SHELL, PSModulePath }: NodeJS.ProcessEnv): boolean {
  // PowerShell sets PSModulePath, and leaves SHELL as the login shell has set it.
  if (process.platform === 'win32' || PSModulePath) return false
  return !SHELL || !/(^|\/)(fish|t?csh|nu|pwsh|xonsh|elvish)$/.test(SHELL)
}

// Read once, since tests change the variables and stub the platform.
export const IS_POSIX: boolean = hasPosixShell(process.env)
export const RUN_PREFIX: string | undefined = process.env[PREFIX_VARIABLE]

import { resolve } from 'node:path'
import { isWanted, request, setUp } from './channel.ts'

interface Suite {
  tests: { file?: string }[]
  suites: Suite[]
}

// Mocha adds the `spec` of its config to any command, and a file with no wanted test may still hold root hooks.
function narrow(suite: Suite): void {
  suite.tests = suite.tests.filter(({ file }) => !file || isWanted(resolve(file)))
  suite.suites.forEach(narrow)
}

function leaveOutOtherFiles(this: { test: { parent: Suite } }): void {
  narrow(this.test.parent)
}

setUp('mocha')

/** Mocha takes root hooks from this export. */
export const mochaHooks: object = request.only ? { beforeAll: leaveOutOtherFiles } : {}

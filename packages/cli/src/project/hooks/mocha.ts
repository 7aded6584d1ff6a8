import { request, setUp } from './channel.ts'
import { narrow, type Suite } from './mocha-files.ts'

function leaveOutOtherFiles(this: { test: { parent: Suite } }): void {
  narrow(this.test.parent)
}

setUp('mocha')

/** Mocha takes root hooks from this export. */
export const mochaHooks: object = request.only ? { beforeAll: leaveOutOtherFiles } : {}

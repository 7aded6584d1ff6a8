import { test } from 'vitest'
import { expectFirstUseToWork } from './support/first-use.ts'

test("the fakes' bodies and Node's modules load on first use", () => expectFirstUseToWork())

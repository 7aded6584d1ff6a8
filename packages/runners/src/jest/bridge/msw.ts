import { currentHost } from '../host.ts'

/** What `snowglobe/msw` resolves to under the Jest environment: msw as Node loads it, past Jest's loader. */
const msw: typeof import('msw') = currentHost().loadMsw()

export default msw

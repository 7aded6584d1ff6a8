import { currentHost, type Host } from '../host.ts'

/** What `snowglobe` resolves to under the Jest environment: the very module that the environment uses. */
const api: Host['api'] = currentHost().api

export default api

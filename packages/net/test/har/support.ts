import { join } from 'node:path'
import { withTestEnv } from 'snowglobe'
import { tempFolder } from '../../../e2e/test/support/project.ts'

export const URL_A = 'https://api.test/a'
export const FORM = 'application/x-www-form-urlencoded'

export const get = (url, init) => fetch(url, init).then((response) => response.text())
export const post = (body, headers) => get(URL_A, { method: 'POST', body, headers })
export const replay = (path, calls) => withTestEnv({ net: { har: { path } } }, calls)
const listOf = (headers = {}) => Object.entries(headers).map(([name, value]) => ({ name, value }))

export function formOf(fields) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

/** An entry. `content` may be its text, `sent` and `headers` are objects, and the rest goes into the request. */
export function entry(content, { url = URL_A, status = 200, sent, headers, response, more, ...request } = {}) {
  return {
    request: { method: request.postData ? 'POST' : 'GET', url, headers: listOf(sent), ...request },
    response: {
      status,
      headers: listOf(headers),
      content: typeof content === 'string' ? { text: content } : content,
      ...response,
    },
    ...more,
  }
}

export const harOf = (entries) => JSON.stringify({ log: { version: '1.2', entries } })

/** Saves a recording, with other files beside it, and gives its path. */
export const saved = (entries, files) => join(tempFolder({ 'in/a.har': harOf(entries), ...files }), 'in/a.har')

/** The message with which the test fails, though the client's error is caught. */
export function refusal(path, call) {
  return replay(path, () => call().catch(() => {})).then(
    () => 'It was answered',
    ({ message }) => message,
  )
}

/** The start of a Vitest file whose `URL` is that of `remote`. */
export const headFor = (
  remote,
) => `import nodeHttp from 'node:http'; import { afterAll, beforeAll, expect, test } from 'vitest'; import { createTestEnv } from 'snowglobe'
const URL = 'http://127.0.0.1:${remote.ports.http}'; const viaHttp = (url) => new Promise((resolve, reject) => nodeHttp.get(url, (response) => resolve(response.toArray().then(String))).on('error', reject))\n`

// Parts of suites that have mocks of their own.
export const HEAD = `const assert = require('node:assert'); const nodeHttps = require('node:https'); const { once } = require('node:events')
const { text } = require('node:stream/consumers'); const { afterAll, afterEach, beforeAll, it, describe } = require('./runner.cjs')
const origin = 'https://' + process.env.FORBIDDEN
const viaFetch = async (path) => (await fetch(origin + path)).text()
const viaHttps = async (path) => text((await once(nodeHttps.get(origin + path), 'response'))[0])\n`
export const CHECKS = `it('fetch', async () => assert.equal(await viaFetch('/a'), 'theirs'))
it('https', async () => assert.equal(await viaHttps('/a'), 'theirs'))
it('unmocked', () => viaFetch('/b').catch(() => {}))`
export const server = (
  msw,
) => `const { http, HttpResponse } = require('${msw}'); const { setupServer } = require('${msw}/node')
const server = setupServer(http.get('https://' + process.env.FORBIDDEN + '/a', () => HttpResponse.text('theirs')))\n`

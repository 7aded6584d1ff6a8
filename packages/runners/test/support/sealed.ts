/** A test that passes only in an env, and leaves escaped.txt behind in none. */
export const SEALED = `const { it } = require('./runner.cjs')
it('is sealed', () => { require('node:fs').writeFileSync('escaped.txt', ''); require('node:assert').equal(new Date().getFullYear(), 2025) })`

import { currentEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { issueCode, redeemCode } from '../src/login-codes.js'

test('a code is the same on every run, and works once', () => {
  const code = issueCode('a@shop.test')
  expect(code).toMatchInlineSnapshot(`"092609"`)
  expect([redeemCode(code), redeemCode(code)]).toEqual(['a@shop.test', undefined])
})

test('a code expires after ten minutes', async () => {
  const code = issueCode('a@shop.test')
  await currentEnv().clock.advance('10m')
  expect(redeemCode(code)).toBeUndefined()
})

import { randomInt } from 'node:crypto'

const codes = new Map()

/** A six-digit code that works once, for ten minutes. */
export function issueCode(email) {
  const code = String(randomInt(1_000_000)).padStart(6, '0')
  codes.set(code, email)
  setTimeout(() => codes.delete(code), 600_000).unref()
  return code
}

/** The address that a code was issued to, if it is still good. */
export function redeemCode(code) {
  const email = codes.get(code)
  codes.delete(code)
  return email
}

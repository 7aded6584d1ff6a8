import fs from 'node:fs'
import { currentEnv } from 'snowglobe'
import { beforeEach, expect, test } from 'vitest'
import { rotateKey } from '../src/files.ts'

beforeEach(() => currentEnv().fs.write({ '/keys': null }))

test('a key id is safe in a URL', () => expect(rotateKey('/keys')).toMatch(/^[\w-]+$/))

test('a key id has 16 characters', () => expect(rotateKey('/keys')).toHaveLength(16))
test('each rotation gives a new id', () => expect(rotateKey('/keys')).not.toBe(rotateKey('/keys')))
test('a rotation stores the public key', () => {
  rotateKey('/keys')
  expect(fs.readdirSync('/keys')).toHaveLength(1)
})
test('a missing folder is an error', () => expect(() => rotateKey('/none')).toThrow('ENOENT'))

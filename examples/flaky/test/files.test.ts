import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { currentEnv } from 'snowglobe'
import { beforeEach, expect, test } from 'vitest'
import { latestBackup, migrationsIn, saveDraft, sizeOf } from '../src/files.ts'

beforeEach(() =>
  currentEnv().fs.write({
    '/db': { '001-users.sql': 'a', '002-orders.sql': 'bb', 'notes.txt': 'ccc' },
    '/backups': { '2025-01-01.tar': '', '2025-01-08.tar': '' },
  }),
)

test('migrations run in order', () => expect(migrationsIn('/db')).toEqual(['001-users.sql', '002-orders.sql']))
test('the latest backup is restored', () => expect(latestBackup('/backups')).toBe('2025-01-08.tar'))
test('a draft is saved in the background', async () => {
  void saveDraft('/draft', 'hello')
  await sleep(10)
  expect(fs.readFileSync('/draft', 'utf8')).toBe('hello')
})

test('only SQL files are migrations', () => expect(migrationsIn('/db')).toHaveLength(2))
test('sizes add up', () => expect(sizeOf('/db')).toBe(6))
test('an awaited draft is there', async () => {
  await saveDraft('/draft', 'hello')
  expect(fs.readFileSync('/draft', 'utf8')).toBe('hello')
})
test('a draft that is waited for is there', async () => {
  void saveDraft('/draft', 'hello')
  expect(await currentEnv().waitFor(() => fs.readFileSync('/draft', 'utf8'))).toBe('hello')
})

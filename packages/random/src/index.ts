import crypto from 'node:crypto'
import {
  checkBoolean,
  checkKeys,
  installAlone,
  tieWebCrypto,
  whenLoaded,
  type Fake,
  type Restorable,
} from '@snowglobe/core'
import type { RandomControls } from './controls.ts'
import { patchNodeCrypto, patchWebCrypto } from './crypto.ts'
import { parseSeed, type Seed } from './seed.ts'
import { currentRandom, SeededRandom, type RandomOptions, type RandomSettings } from './seeded-random.ts'

export type { RandomControls } from './controls.ts'
export { deriveSeed, parseSeed, type LazySeed, type Seed } from './seed.ts'
export type { RandomOptions, RandomSettings } from './seeded-random.ts'
export { Streams } from './stream.ts'

/** Seeded randomness, as a fake for a world. */
export const randomFake: Fake<RandomSettings, SeededRandom> = {
  name: 'random',
  parse(options = {}) {
    checkKeys('random', options, ['crypto'])
    return { crypto: options.crypto === undefined ? undefined : checkBoolean('random.crypto', options.crypto) }
  },
  create: (world, supplies) => new SeededRandom(world, supplies),
  patchNode(patcher) {
    whenLoaded(patcher, 'crypto', () => {
      patchNodeCrypto(patcher)
      patchWebCrypto(patcher, crypto.webcrypto)
    })
  },
  patchRealm(patcher, realm) {
    patcher.wrap(realm.Math, 'random', (original) => () => currentRandom()?.mathRandom() ?? original())
    tieWebCrypto(patcher, realm)
    const mayHaveOwn = 'document' in realm || Object.getOwnPropertyDescriptor(realm, 'crypto')?.value !== undefined
    if (mayHaveOwn && realm.crypto && realm.crypto !== crypto.webcrypto) patchWebCrypto(patcher, realm.crypto)
  },
}

function parseWithSeed(options: unknown): RandomSettings {
  checkKeys('random', options, ['seed', 'crypto'])
  const { seed = 0, ...rest } = options
  return { ...randomFake.parse(rest), seed: parseSeed('seed', seed) }
}

/** Installs seeded randomness, and no other fake, until `restore()`. The default seed is 0. */
export function installRandom(options: RandomOptions & { seed?: Seed } = {}): RandomControls & Restorable {
  return installAlone({ ...randomFake, parse: parseWithSeed }, options)
}

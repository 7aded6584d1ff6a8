// The world of a suite with no Snowglobe: the real clock and randomness, and this machine's zone and locale.
// The disk and the network stay, because the example's tests take their files and handlers from them.
import { setupTestEnv } from 'snowglobe/vitest'

const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions()
setupTestEnv({ now: new Date(), clock: { mode: 'real' }, seed: crypto.randomUUID(), timezone: timeZone, locale })

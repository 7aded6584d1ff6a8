import { OPERATIONS, totalOf, type Draw, type SeenEvent } from '@snowglobe/env/shake'
import { isOnSocket, type Test } from '../test.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import { withAftermath, withoutIdleAftermath } from './aftermath.ts'
import { isInFileOf } from './chances.ts'
import { named } from './events.ts'
import { USUAL_HOLDUPS, type Holdups } from './holdups.ts'
import { appliedIn, atTheEnds, fewest, least } from './minimise.ts'
import { explainStall, isStall, stallTrials } from './stalls.ts'
import type { Explanation, VariedInput } from './varied-input.ts'

const DRAWS = 10
/** The longest delays: one that only lets other work go first, and one in milliseconds. */
const [REORDER, SLOW] = [0.05, 100]
/** A virtual clock waits for sockets, so there a race against a timer has to be a close one. */
const VIRTUAL_STALL = 75
const BRIEF = 5
const SINGLES = 6
const ALL_ALIKE = 'all alike'

const isFromChild = (operation: string): boolean => / of child process #\d+$/.test(operation)
const isArrival = (operation: string): boolean =>
  isOnSocket(operation) || isFromChild(operation) || /^an event of| UDP socket #/.test(operation)
const isCompletion = ({ kind }: SeenEvent): boolean => kind === 'done' || kind === 'timer'

/** What a delay did. */
interface Effect {
  text: string
  /** Whether it is the length of the delay that counts, and not only the order. */
  takesTime: boolean
}

/** For an operation that the first run did not show: the timer, if any, that fired during its delay. */
function timerBefore(seen: readonly SeenEvent[], position: number, delay: number): Effect | undefined {
  const late = seen[position]
  const timer = late && seen.slice(0, position).findLast(({ kind, at }) => kind === 'timer' && at > late.at - delay)
  return timer && { text: `${named(late)} comes after ${named(timer)}`, takesTime: true }
}

/** How a delayed operation came to be out of its usual order, if it did. */
function overtakingOf(test: Test, { attempt }: Tried, operation: string): Effect | undefined {
  const [usual, seen] = [test.first.events!.filter(isCompletion), (attempt!.events ?? []).filter(isCompletion)]
  const position = (events: SeenEvent[], name = operation): number => events.findIndex(({ text }) => text === name)
  if (operation.startsWith(OPERATIONS.rest)) {
    const text = operation.slice(OPERATIONS.rest.length + 1)
    return {
      text: `${named(seen[position(seen, text)] ?? { text, where: undefined })} comes in several chunks`,
      takesTime: false,
    }
  }
  const late = usual[position(usual)]
  if (!late) return timerBefore(seen, position(seen), attempt!.delays![operation]!)
  const usuallyBefore = usual.slice(0, position(usual)).map(({ text }) => text)
  const overtakers = (position(seen) < 0 ? seen : seen.slice(0, position(seen))).filter(({ text }) => {
    const index = usuallyBefore.indexOf(text)
    return index < 0 || usuallyBefore.splice(index, 1).length === 0
  })
  // The last timer that got ahead is the one that the test had trusted, and its own before a library's.
  const timers = overtakers.filter(({ kind }) => kind === 'timer')
  const timer = timers.findLast(({ where }) => isInFileOf(test, where)) ?? timers.at(-1)
  if (!timer && attempt!.events!.some(({ kind, text }) => kind === 'joined' && text === operation))
    return { text: `${named(late)} is read as one chunk with what follows it`, takesTime: false }
  const overtaker = timer ?? overtakers.find(({ text }) => !text.includes(' other connection ')) ?? overtakers[0]
  const verb = isArrival(operation) ? 'comes' : 'finishes'
  if (overtaker) return { text: `${named(late)} ${verb} after ${named(overtaker)}`, takesTime: timer !== undefined }
  return position(seen) < 0 ? { text: `the test does not wait for ${named(late)}`, takesTime: false } : undefined
}

function effectsOf(test: Test, tried: Tried): Effect[] {
  const operations = Object.keys(appliedIn(tried, 'delays'))
  const overtakings = operations.flatMap((operation) => overtakingOf(test, tried, operation) ?? [])
  // A test that counts virtual milliseconds fails under any latency. Only a change of order can be held against it.
  if (overtakings.length > 0 || !test.hasRealClock) return overtakings
  return operations.map((text) => {
    const event = tried.attempt!.events?.find((seen) => seen.text === text) ?? { text, where: undefined }
    return { text: `${named(event)} is slow`, takesTime: true }
  })
}

function explanationOf(test: Test, tried: Tried, takesTime: boolean): Explanation {
  const delays = appliedIn(tried, 'delays')
  const effects = effectsOf(test, tried).slice(0, 3)
  const margin = takesTime && totalOf(delays) >= 1 ? ` That takes a delay of ${Math.round(totalOf(delays))} ms.` : ''
  return {
    variation: { ...tried.variation, delays },
    detail: `Fails when ${effects.map(({ text }) => text).join(', and ')}.${margin}`,
  }
}

function trialsOf(test: Test, draws: readonly number[], wait: number): Trial[] {
  const trial = (delays: Draw | Record<string, number>, label = ''): Trial => ({ variation: { delays }, label })
  const operations = test.operations
  const onSockets = operations.some(isOnSocket)
  // A server of HTTP/2 shows what it receives only under delays, and has to pass that way with none.
  const isHttp2 = test.reads('http2')
  const { toClient, toServer, end, opening, accepting, reset, rest, first } = OPERATIONS
  const stall = test.hasRealClock ? wait : VIRTUAL_STALL
  const ofKind = (only: string, most = stall): Trial => trial({ draw: 0, most, only })
  const ofKinds = (most: number, kinds: string[]): Trial[] =>
    kinds.filter((only) => isHttp2 || operations.some((name) => name.startsWith(only))).map((it) => ofKind(it, most))
  // What comes from a child has few orders, and its delays take real time.
  const drawn = operations.every(isFromChild) ? draws.slice(0, 2) : draws
  const slow = drawn.map((draw) => trial({ draw, most: onSockets ? stall : SLOW }))
  const reorders = drawn.map((draw) => trial({ draw, most: REORDER }, String(REORDER)))
  const inParts = onSockets ? [ofKind(rest, 1)] : []
  const { timer, socket } = test.first.leaves!
  const afterwards = [...(socket ? [toClient, toServer, end].map((only) => ofKind(only)) : []), ...inParts, slow[0]!]
  return [
    ...(isHttp2 ? [{ ...trial({}), isControl: true }] : []),
    ...(test.hasRealClock ? [] : [trial({ draw: 0, most: 1 }, ALL_ALIKE)]),
    ...ofKinds(stall, [toClient, toServer, end, first]),
    ...slow.slice(0, 2),
    ...reorders.slice(0, test.hasRealClock ? 2 : DRAWS),
    ...ofKinds(stall, [opening, accepting, reset]),
    ...ofKinds(BRIEF, [toClient, toServer]),
    ...inParts,
    ...atTheEnds(operations, SINGLES).map((name) => trial({ [name]: stall })),
    ...slow.slice(2),
    ...withAftermath(test, { delays: {} }, timer || socket ? afterwards : [], wait),
  ]
}

/** Delays requests, async file calls, what arrives at sockets or from children, workers, and the work of the thread pool. */
export function scheduleInput(base: string, holdups: Holdups): VariedInput {
  const waitOf = (test: Test): number => (test.hasRealClock ? holdups : USUAL_HOLDUPS).wait
  const offset = [...base].reduce((sum, char) => (sum * 31 + char.codePointAt(0)!) % 1e6, 0) * DRAWS
  const draws = Array.from({ length: DRAWS }, (_, index) => offset + index + 1)
  return {
    cause: 'schedule',
    affects: (test) => test.operations.length > 0 || stallTrials(test, waitOf(test)).length > 0,
    affectsImports: () => false,
    trials: (test) => [
      ...stallTrials(test, waitOf(test)),
      ...(test.operations.length > 0 ? trialsOf(test, draws, waitOf(test)) : []),
    ],

    async explain(test, all, lab) {
      const stalled = explainStall(test, all)
      if (stalled) return stalled
      const tried = withoutIdleAftermath(all.filter((trial) => !isStall(trial)))
      const fails = (trial: Tried): boolean => hasFailed(trial) && effectsOf(test, trial).length > 0
      if (tried.some((trial) => trial.isControl && hasFailed(trial))) return undefined
      const countsTime = tried.some((trial) => trial.label === ALL_ALIKE && hasFailed(trial) && !fails(trial))
      const failures = tried.filter((trial) => fails(trial) && (!countsTime || trial.label === String(REORDER)))
      // A delay that takes no time is a matter of luck for real work.
      const isSteady = (trial: Tried): boolean => trial.label !== String(REORDER)
      const steady = test.operations.some(isOnSocket) ? failures.filter(isSteady) : []
      const found = await fewest(lab, 'delays', steady.length > 0 ? steady : failures, fails)
      if (!found) return undefined
      const racesTimer = effectsOf(test, found).some((effect) => effect.takesTime)
      // On a real clock a test may measure the delay itself, whatever else it has put out of order.
      const best = racesTimer || test.hasRealClock ? await least(lab, 'delays', found, fails) : found
      const delays = appliedIn(best, 'delays')
      const takesTime = racesTimer || (test.hasRealClock && Math.max(...Object.values(delays)) > BRIEF)
      // Many stalls in one test are more than a real machine does.
      if (takesTime && totalOf(delays) > (test.hasRealClock ? holdups.wait : SLOW)) return undefined
      return {
        ...explanationOf(test, best, takesTime),
        fallback: best === found ? undefined : explanationOf(test, found, takesTime),
      }
    },
  }
}

import { Fifo, type Framing } from './framing.ts'
import { RespValues, type RespValue } from './resp-values.ts'

interface Command {
  name: string
  blocks: boolean
  /** The channels that it names and that the server has yet to confirm. With none, it means all. */
  channels: number
}

const SUBSCRIPTION = /^([ps]?)(?:un)?subscribe$/
const MESSAGE = /^[ps]?message$/
const BLOCKING = /^(?:b[lr]pop|brpoplpush|blmove|b[lz]mpop|bzpop(?:min|max))$/
/** After these, replies no longer match commands. */
const UNCOUNTED = /^(?:monitor|p?sync|replconf|client reply)$/
const PUSH = '>'

/** Whether these may be the first bytes of a command. */
export function looksLikeRedis(bytes: Buffer): boolean {
  return /^\*\d+\r\n\$\d/.test(bytes.toString('latin1', 0, 16))
}

/** Matches Redis's replies with the commands that they answer. A push answers none. */
export class RedisFraming implements Framing {
  readonly server = 'Redis'
  readonly #fromClient = new RespValues((value) => this.#onCommand(value))
  readonly #fromServer = new RespValues((value) => this.#onReply(value))
  readonly #commands = new Fifo<Command>()
  /** By the letter that their commands begin with: channels, patterns and shard channels. */
  #subscriptions = { '': 0, p: 0, s: 0 }
  #tracksKeys = false
  /** In RESP3 a push has a type of its own, and an array is always a reply. */
  #typedPushes = false
  /** Whether the client has asked the server to hang up. */
  #closing = false
  #lost = false

  get state(): Framing['state'] {
    if (this.#lost) return 'lost'
    if (this.#fromServer.inValue) return 'owed'
    if (this.#commands.head?.blocks) return 'blocked'
    return this.#closing || this.#commands.size > 0 ? 'owed' : 'settled'
  }

  get subscribed(): boolean {
    return this.#tracksKeys || this.#hasSubscriptions()
  }

  sent(bytes: Buffer): void {
    if (!this.#lost && !this.#fromClient.feed(bytes)) this.#lost = true
  }

  received(bytes: Buffer): void {
    if (!this.#lost && !this.#fromServer.feed(bytes)) this.#lost = true
  }

  #hasSubscriptions(): boolean {
    const { '': channels, p: patterns, s: shards } = this.#subscriptions
    return channels + patterns + shards > 0
  }

  #onCommand({ type, length, words }: RespValue): boolean {
    const [first, second] = words
    if (type !== '*' || first === undefined) return false
    const name = first === 'client' ? `${first} ${second}` : first
    if (name === 'client tracking') this.#tracksKeys = words[2] === 'on'
    if (name === 'quit') this.#closing = true
    const blocks = BLOCKING.test(name) || (name.startsWith('xread') && words.includes('block'))
    this.#commands.push({ name, blocks, channels: length - 1 })
    return !UNCOUNTED.test(name)
  }

  #onReply({ type, words: [kind = '', , count] }: RespValue): boolean {
    const command = this.#commands.head
    if (type === PUSH) this.#typedPushes = true
    const mayBePush = type === (this.#typedPushes ? PUSH : '*')
    const confirms = mayBePush && kind === command?.name && SUBSCRIPTION.test(kind)
    if (confirms && !this.#confirm(command, Number(count))) return true
    if (!confirms && (type === PUSH || (mayBePush && MESSAGE.test(kind) && this.#hasSubscriptions()))) return true
    if (command?.name === 'reset') this.#subscriptions = { '': 0, p: 0, s: 0 }
    return this.#commands.shift() !== undefined
  }

  /** Counts one confirmation, and says whether it is the command's last. `total` has channels and patterns together. */
  #confirm(command: Command, total: number): boolean {
    const counts = this.#subscriptions
    const letter = SUBSCRIPTION.exec(command.name)![1] as keyof typeof counts
    counts[letter] = total - { '': counts.p, p: counts[''], s: 0 }[letter]
    return command.channels > 0 ? --command.channels === 0 : !(counts[letter] > 0)
  }
}

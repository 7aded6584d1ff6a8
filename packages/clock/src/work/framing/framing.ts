/** Follows both directions of one connection, in chunks of any size, to tell whether the server owes a reply. */
export interface Framing {
  /** The server's name in reports. */
  readonly server: string
  /**
   * - `owed`: the server is working on a reply, or is about to hang up.
   * - `blocked`: it owes a reply that waits for another client, as a blocking pop does.
   * - `settled`: it owes nothing.
   * - `lost`: some bytes did not parse, or could not be followed. This is final.
   */
  readonly state: 'owed' | 'blocked' | 'settled' | 'lost'
  /** Whether the client has asked for messages that answer no request. */
  readonly subscribed: boolean
  sent(bytes: Buffer): void
  received(bytes: Buffer): void
}

/** A queue whose head comes off in constant time, since a pipeline may hold a million requests. */
export class Fifo<Item> {
  #items: Item[] = []
  #start = 0

  get size(): number {
    return this.#items.length - this.#start
  }

  get head(): Item | undefined {
    return this.#items[this.#start]
  }

  push(item: Item): void {
    this.#items.push(item)
  }

  shift(): Item | undefined {
    const item = this.head
    if (++this.#start * 2 >= this.#items.length) [this.#items, this.#start] = [this.#items.slice(this.#start), 0]
    return item
  }
}

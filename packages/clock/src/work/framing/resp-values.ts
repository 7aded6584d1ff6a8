/** A whole value, with only the little that says what it is. */
export interface RespValue {
  /** The byte that it began with. */
  type: string
  /** How many items an array, a map or a push has. */
  length: number
  /** The start of each of its first few items, in lower case. */
  words: string[]
}

const WORDS_KEPT = 8
const BYTES_KEPT = 24
const LINES = '+-:_#,('
const BLOBS = '$!='
/** How many values follow for each one that the header counts. */
const AGGREGATES: Record<string, number | undefined> = { '*': 1, '~': 1, '>': 1, '%': 2, '|': 2 }
const ATTRIBUTES = '|'
const [CR, LF] = [13, 10]

/** Cuts one direction of a Redis connection into the values of RESP2 and RESP3, and keeps only the start of each. */
export class RespValues {
  readonly #onValue: (value: RespValue) => boolean
  #value: RespValue | undefined
  /** The aggregates that have begun, outermost first. */
  readonly #open: { type: string; left: number }[] = []
  #step: 'type' | 'line' | 'blob' | 'cr' | 'lf' = 'type'
  #type = ''
  #text = ''
  /** Set from a blob's header to its end. */
  #blobLeft: number | undefined

  /** `onValue` returns false for a value that makes no sense where it stands. */
  constructor(onValue: (value: RespValue) => boolean) {
    this.#onValue = onValue
  }

  get inValue(): boolean {
    return this.#value !== undefined
  }

  /** Returns false if the bytes do not parse. */
  feed(bytes: Buffer): boolean {
    for (let at = 0; at < bytes.length;) {
      if (this.#step === 'line') {
        const found = bytes.indexOf(CR, at)
        at = this.#keep(bytes, at, found < 0 ? bytes.length : found)
        if (found >= 0) this.#step = 'cr'
      } else if (this.#step === 'blob') {
        const end = Math.min(bytes.length, at + this.#blobLeft!)
        this.#blobLeft! -= end - at
        at = this.#keep(bytes, at, end)
        if (this.#blobLeft === 0) this.#step = 'cr'
      } else if (!this.#takeByte(bytes[at++]!)) return false
    }
    return true
  }

  #keep(bytes: Buffer, start: number, end: number): number {
    this.#text += bytes.toString('latin1', start, Math.min(end, start + BYTES_KEPT - this.#text.length))
    return end
  }

  #takeByte(byte: number): boolean {
    if (this.#step === 'lf') return byte === LF && this.#endLine()
    if (this.#step === 'cr') {
      this.#step = 'lf'
      return byte === CR
    }
    const type = (this.#type = String.fromCharCode(byte))
    this.#value ??= { type, length: 0, words: [] }
    if (this.#open.length === 0) this.#value.type = type
    this.#step = 'line'
    return LINES.includes(type) || BLOBS.includes(type) || type in AGGREGATES
  }

  #endLine(): boolean {
    const [type, text] = [this.#type, this.#text]
    ;[this.#step, this.#text] = ['type', '']
    if (this.#blobLeft !== undefined || LINES.includes(type)) return this.#endItem(text)
    if (text === '-1') return this.#endItem('')
    if (!/^\d{1,10}$/.test(text)) return false
    const count = Number(text)
    if (BLOBS.includes(type)) {
      ;[this.#step, this.#blobLeft] = ['blob', count]
      return true
    }
    if (this.#open.length === 0) this.#value!.length = count
    if (count === 0) return type === ATTRIBUTES || this.#endItem('')
    this.#open.push({ type, left: count * AGGREGATES[type]! })
    return true
  }

  #endItem(text: string): boolean {
    const value = this.#value!
    this.#blobLeft = undefined
    const isWord = this.#open.length === 1 && this.#open[0]!.type !== ATTRIBUTES
    if (isWord && value.words.length < WORDS_KEPT) value.words.push(text.toLowerCase())
    for (let inner = this.#open.at(-1); inner; inner = this.#open.at(-1)) {
      if (--inner.left > 0) return true
      // Attributes only describe the value that follows them.
      if (this.#open.pop()!.type === ATTRIBUTES) return true
    }
    this.#value = undefined
    return this.#onValue(value)
  }
}

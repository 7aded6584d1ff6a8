import { captureSite, real, type RealWork, type Site } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { endLoans, noteRequest, type Lendable } from './queues.ts'
import { PATIENCE_MS, type Workload } from './workload.ts'

/** What {@link Replies} needs to know of the other side. */
interface Correspondent {
  /** A noun phrase: `a worker thread`. */
  name: string
  /** Whether each message is taken to get a reply of its own. Otherwise one reply answers all before it. */
  answersEach: boolean
  /** Whether any code would receive a reply. */
  isHeard(): boolean
}

/** The replies that a worker or a child process owes for the messages that it was sent. */
export class Replies implements Lendable {
  readonly isCertain = false
  readonly #from: Correspondent
  readonly #watching = new WeakSet<Workload>()
  #owed = 0
  /** Set while the last message was a reply. */
  #answeredAt: number | undefined
  #site: Site | undefined

  constructor(from: Correspondent) {
    this.#from = from
  }

  asked(): void {
    this.#forgetUnanswered()
    this.#owed = this.#from.answersEach ? this.#owed + 1 : 1
    this.#answeredAt = undefined
    noteRequest(this)
    const workload = clockForTimers()?.workload
    if (!workload || this.#watching.has(workload)) return
    this.#watching.add(workload)
    this.#site = captureSite()
    workload.add({
      poll: () => {
        if (this.#owed > 0) return this.busyWith()
        this.#watching.delete(workload)
        return 'over'
      },
    })
  }

  answered(): void {
    this.#owed = Math.max(0, this.#owed - 1)
    this.#answeredAt = real.monotonic()
  }

  closed(): void {
    this.#owed = 0
    endLoans(this)
  }

  busyWith(): RealWork | 'idle' {
    this.#forgetUnanswered()
    if (this.#owed === 0 || !this.#from.isHeard()) return 'idle'
    return { what: `a reply from ${this.#from.name}`, site: this.#site, openEnded: true }
  }

  // Some messages want no reply.
  #forgetUnanswered(): void {
    if (real.monotonic() - (this.#answeredAt ?? Infinity) > PATIENCE_MS) this.#owed = 0
  }
}

import type { Site } from './site.ts'

/** Something that a world saw. */
export interface TimelineEvent {
  /** Milliseconds of the world's time since the test began. */
  at: number
  /** `timer`, `request`, `write` and so on. */
  kind: string
  /** Free of secrets: it is printed. */
  text: string
  site: Site | undefined
}

const KEPT_AT_EACH_END = 100

/** The first and the last events of a test, so that its memory is bounded. */
export class Timeline {
  readonly #first: TimelineEvent[] = []
  readonly #last: TimelineEvent[] = []
  count = 0

  add(event: TimelineEvent): void {
    if (this.count < KEPT_AT_EACH_END) this.#first.push(event)
    else this.#last[this.count % KEPT_AT_EACH_END] = event
    this.count++
  }

  /** The kept events, oldest first. */
  events(): TimelineEvent[] {
    const oldest = this.count % KEPT_AT_EACH_END
    return [...this.#first, ...this.#last.slice(oldest), ...this.#last.slice(0, oldest)]
  }
}

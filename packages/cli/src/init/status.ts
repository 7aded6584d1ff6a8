import { oneLine } from './setup-file.ts'

/** Tells the user, on standard error, what init is doing: a line for each step, with its seconds on a terminal. */
export class Status {
  readonly #isLive = process.stderr.isTTY && !process.env.CI
  #line: string | undefined
  #began = 0

  /** Begins a step, and ends the one before. */
  step(text: string): void {
    this.end()
    this.#line = oneLine(text, this.#isLive ? (process.stderr.columns || 80) - 12 : 160)
    this.#began = performance.now()
    process.stderr.write(this.#isLive ? this.#line : `${this.#line}\n`)
  }

  /** Shows that the step goes on. */
  tick(): void {
    if (this.#isLive && this.#line)
      process.stderr.write(`\r${this.#line} (${Math.round((performance.now() - this.#began) / 1000)} s)`)
  }

  /** Leaves the cursor on a new line. */
  end(): void {
    if (this.#isLive && this.#line) process.stderr.write('\n')
    this.#line = undefined
  }
}

/** A count with its noun. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}

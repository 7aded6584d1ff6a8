import type { FakeInstance } from './fake.ts'

/** Keeps the place of a fake that its world has not yet asked anything of. It has nothing to report or to undo. */
export class Dormant implements FakeInstance {
  readonly wake: () => FakeInstance
  isClosed = false

  constructor(wake: () => FakeInstance) {
    this.wake = wake
  }

  get controls(): unknown {
    return this.wake().controls
  }

  configure(settings: unknown): void {
    this.wake().configure(settings)
  }

  close(): void {
    this.isClosed = true
  }
}

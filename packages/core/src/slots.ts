declare const holds: unique symbol

/** A name that carries the type of what is kept under it. Text, so that two copies of the package agree on it. */
export type Key<Value> = string & { readonly [holds]?: Value }

/** Values of many types, each under its {@link Key}. */
export class Slots<Base = unknown> {
  // Not a Map: a dispatcher reads this on every call, and a property is faster.
  readonly #values: Record<string, Base | undefined> = {}
  readonly #promised: Record<string, (() => Base) | undefined> = {}

  get<Value extends Base = Base>(key: Key<Value>): Value | undefined {
    return (this.#values[key] ?? this.#promised[key]?.()) as Value | undefined
  }

  /** Like `get()`, but it gives nothing for what is only promised. */
  peek<Value extends Base = Base>(key: Key<Value>): Value | undefined {
    return this.#values[key] as Value | undefined
  }

  /** Whether `get()` would give anything. It makes nothing. */
  has(key: string): boolean {
    return (this.#values[key] ?? this.#promised[key]) !== undefined
  }

  /** Until something is set under `key`, `get()` calls `supply` for it. */
  promise(key: string, supply: () => Base): void {
    this.#promised[key] = supply
  }

  set<Value extends Base = Base>(key: Key<Value>, value: NoInfer<Value> | undefined): void {
    this.#values[key] = value
    this.#promised[key] &&= undefined
  }

  /** The value under `key`, which `create` makes on first use. */
  ensure<Value extends Base = Base>(key: Key<Value>, create: () => NoInfer<Value>): Value {
    return (this.#values[key] ??= create()) as Value
  }

  get isEmpty(): boolean {
    return !Object.keys({ ...this.#values, ...this.#promised }).some((key) => this.has(key))
  }
}

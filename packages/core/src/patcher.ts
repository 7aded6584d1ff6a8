import { shared } from './state.ts'

/** The loosest function type, for code that wraps built-ins without caring for their overloads. */
// oxlint-disable-next-line typescript/no-explicit-any
export type AnyFunction = (this: any, ...args: any[]) => any

interface Patch {
  target: object
  key: PropertyKey
  before: PropertyDescriptor | undefined
  after: PropertyDescriptor
}

// A spy that is undone after the env puts our dispatcher back. This finds what the dispatcher stood in for.
const retired = shared('retired patches', () => new WeakMap<object, Patch>())

function isSame(a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean {
  return a?.value === b?.value && a?.get === b?.get
}

function put(target: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) Object.defineProperty(target, key, descriptor)
  else Reflect.deleteProperty(target, key)
}

function findDescriptor(target: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  if (!target) return undefined
  return Object.getOwnPropertyDescriptor(target, key) ?? findDescriptor(Object.getPrototypeOf(target), key)
}

/** Gives `replacement` the name, length and extra properties of `original`, unless it has its own. */
function disguise(replacement: AnyFunction, original: AnyFunction): void {
  for (const key of Reflect.ownKeys(original)) {
    const own = key !== 'name' && key !== 'length' && Object.hasOwn(replacement, key)
    if (own || key === 'prototype' || key === 'arguments' || key === 'caller') continue
    Object.defineProperty(replacement, key, { ...Object.getOwnPropertyDescriptor(original, key), configurable: true })
  }
}

/** Changes properties of built-ins, and puts their exact descriptors back. */
export class Patcher {
  readonly #steps: (Patch | (() => void))[] = []
  readonly #globals: Patch[] = []

  /** Defines a property. Attributes that `descriptor` leaves out stay as they were. */
  define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    this.#dropStale(target, key)
    const before = Object.getOwnPropertyDescriptor(target, key)
    const writable = 'value' in descriptor && { writable: before?.writable ?? true }
    const after = { configurable: true, enumerable: before?.enumerable ?? false, ...writable, ...descriptor }
    if (before?.configurable === false) after.configurable = false
    Object.defineProperty(target, key, after)
    const patch = { target, key, before, after }
    this.#steps.push(patch)
    if (typeof before?.value === 'function' && 'globalThis' in target) this.#globals.push(patch)
  }

  /**
   * Replaces a function, if this Node has it. The replacement inherits the original's own properties, so set
   * `util.promisify.custom` and the like on it where the original's would bypass the fake.
   */
  wrap<F extends AnyFunction = AnyFunction>(
    target: object,
    key: PropertyKey,
    replace: (original: F) => AnyFunction,
  ): void {
    this.#dropStale(target, key)
    // Read first: a lazy built-in turns from an accessor into a value, and would otherwise do so under the patch.
    const original: unknown = Reflect.get(target, key)
    if (typeof original !== 'function') return
    const replacement = replace(original as F)
    disguise(replacement, original as F)
    this.define(target, key, { value: replacement })
  }

  /** Replaces a getter, if this Node has it. */
  wrapGetter(target: object, key: PropertyKey, replace: (original: AnyFunction) => AnyFunction): void {
    const descriptor = findDescriptor(target, key)
    if (descriptor?.get) this.define(target, key, { get: replace(descriptor.get), set: descriptor.set })
  }

  /** Registers any other undo: a hook to disable, a channel to leave. */
  onUndo(undo: () => void): void {
    this.#steps.push(undo)
  }

  /** Patches a global again if another tool has put back the original that it saved before we came. */
  repair(): void {
    for (const { target, key, before, after } of this.#globals) {
      if (Reflect.get(target, key) === before!.value) put(target, key, after)
    }
  }

  /**
   * Undoes everything in reverse, even if a step throws, and returns what was thrown. `keepsProperties` runs only
   * `onUndo()`'s steps.
   */
  undo(keepsProperties = false): unknown[] {
    const errors: unknown[] = []
    this.#globals.length = 0
    for (const step of this.#steps.splice(0).reverse()) {
      try {
        if (typeof step === 'function') step()
        else if (!keepsProperties) this.#revert(step)
      } catch (error) {
        errors.push(error)
      }
    }
    return errors
  }

  // A property that another tool has changed since is theirs to undo. Writing what we saved could revive their fake.
  #revert(patch: Patch): void {
    const { target, key, before, after } = patch
    if (typeof after.value === 'function' && after.value !== before?.value) retired.set(after.value, patch)
    if (isSame(Object.getOwnPropertyDescriptor(target, key), after)) put(target, key, before)
  }

  #dropStale(target: object, key: PropertyKey): void {
    const value: unknown = Object.getOwnPropertyDescriptor(target, key)?.value
    const stale = typeof value === 'function' ? retired.get(value) : undefined
    if (stale?.target !== target || stale.key !== key) return
    put(target, key, stale.before)
    this.#dropStale(target, key)
  }
}

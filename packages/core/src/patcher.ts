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
  const keys = Reflect.ownKeys(original)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!
    if (key === 'prototype' || key === 'arguments' || key === 'caller') continue
    if (key !== 'name' && key !== 'length' && Object.hasOwn(replacement, key)) continue
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!
    descriptor.configurable = true
    Object.defineProperty(replacement, key, descriptor)
  }
}

/** The descriptor of a property, once any dispatcher that has been retired from it is gone. */
function freshDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(target, key)
  const stale = retired.get(descriptor?.value)
  if (stale?.target !== target || stale.key !== key) return descriptor
  put(target, key, stale.before)
  return freshDescriptor(target, key)
}

/** Changes properties of built-ins, and puts their exact descriptors back. */
export class Patcher {
  readonly #steps: (Patch | (() => void))[] = []
  readonly #globals: Patch[] = []

  /** Defines a property. Attributes that `descriptor` leaves out stay as they were. */
  define(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    this.#replace(target, key, freshDescriptor(target, key), { ...descriptor })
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
    const before = freshDescriptor(target, key)
    const original: unknown = before?.value ?? Reflect.get(target, key)
    if (typeof original !== 'function') return
    const replacement = replace(original as F)
    disguise(replacement, original as F)
    // Being read turns a lazy built-in from an accessor into a value, which is then what has to come back.
    this.#replace(target, key, before?.value ? before : freshDescriptor(target, key), { value: replacement })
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
    const steps = this.#steps.splice(0)
    for (let step = steps.pop(); step; step = steps.pop()) {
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

  #replace(target: object, key: PropertyKey, before: PropertyDescriptor | undefined, after: PropertyDescriptor): void {
    after.configurable = before?.configurable === false ? false : (after.configurable ?? true)
    after.enumerable ??= before?.enumerable ?? false
    if ('value' in after) after.writable ??= before?.writable ?? true
    Object.defineProperty(target, key, after)
    const patch = { target, key, before, after }
    this.#steps.push(patch)
    if (typeof before?.value === 'function' && 'globalThis' in target) this.#globals.push(patch)
  }
}

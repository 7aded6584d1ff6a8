import { requirePrivate } from './node-internals.ts'
import type { Patcher } from './patcher.ts'

/**
 * Calls back with a built-in module, such as `sqlite`, once something else has loaded it. Loading it here would cost
 * every test file the time, and would print Node's warning that it is experimental.
 */
export function whenLoaded<Exports extends object>(
  patcher: Patcher,
  name: string,
  then: (exports: Exports) => void,
): void {
  const { moduleLoadList } = process as { moduleLoadList?: string[] }
  requirePrivate(Array.isArray(moduleLoadList), 'process.moduleLoadList')
  const entry = `NativeModule ${name}`
  const loaded = (): void => then(process.getBuiltinModule(`node:${name}`) as Exports)
  if (moduleLoadList.includes(entry)) return loaded()

  // Node appends to the list before `require` or `import` hands the module over. A new index passes up the prototypes.
  const parent: object = Object.getPrototypeOf(moduleLoadList)
  let waiting = true
  const spy = new Proxy(Object.create(parent) as object, {
    set(target, key, value, receiver) {
      const isSet = Reflect.set(target, key, value, receiver)
      if (value === entry && waiting) loaded()
      return isSet
    },
  })
  Object.setPrototypeOf(moduleLoadList, spy)
  patcher.onUndo(() => {
    waiting = false
    if (Object.getPrototypeOf(moduleLoadList) === spy) Object.setPrototypeOf(moduleLoadList, parent)
  })
}

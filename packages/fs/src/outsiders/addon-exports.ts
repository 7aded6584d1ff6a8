// An addon's own calls of the system cannot be seen, so the paths that it is given are looked for in its arguments.
import type { AnyFunction } from '@snowglobe/core'
import { currentDisk } from '../api/route.ts'
import { absolutePathsIn, meet, workingFolder } from './meet.ts'
import { describeDatabase, filesInSql } from './sqlite.ts'
import { pathOfWord, stringsIn } from './words.ts'

const LOOKS_LIKE_FILE = /^[^\s<>{}]*(\.[a-z]\w{0,7}|[\\/][\w.-]+)$/i
const DEEPEST_ARGUMENT = 3

function beforeCall(what: string, args: unknown[]): void {
  const disk = currentDisk()
  if (!disk) return
  const strings = stringsIn(args, [], DEEPEST_ARGUMENT)
  if (strings.length === 0) return
  // A relative name could be any data, unless the test has made just such a file.
  const relative = strings.filter((text) => LOOKS_LIKE_FILE.test(text) && disk.sharing.isOnlyInMemory(text))
  const paths = [
    ...absolutePathsIn(strings),
    ...[...relative, ...strings.flatMap(filesInSql)].flatMap((text) => pathOfWord(text, workingFolder()) ?? []),
  ]
  disk.sharing.mention(what, paths)
}

// A class that is given a file opens it, as databases do.
function beforeConstruction(what: string, args: unknown[]): void {
  const [first] = args
  const opensFile = typeof first === 'string' && (LOOKS_LIKE_FILE.test(first) || absolutePathsIn([first]).length > 0)
  if (opensFile) meet(() => describeDatabase(what, [first]))
  else beforeCall(what, args)
}

function watched(original: AnyFunction, what: string): AnyFunction {
  const proxy: AnyFunction = new Proxy(original, {
    apply(target, self, args: unknown[]) {
      if (args.length > 0) beforeCall(what, args)
      return Reflect.apply(target, self === proxy ? target : self, args)
    },
    construct(target, args: unknown[], newTarget) {
      beforeConstruction(what, args)
      return Reflect.construct(target, args, newTarget === proxy ? target : newTarget) as object
    },
  })
  return proxy
}

/** The descriptors of the functions of `holder`, each with a value that is watched. */
function watchedMembers(holder: object, what: string, depth: number): [string, PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([name, descriptor]) => {
    const value: unknown = descriptor.value
    if (typeof value !== 'function' || name === 'constructor') return []
    if (depth > 0) for (const part of [value, value.prototype]) if (part) watchInPlace(part, what, depth - 1)
    return [[name, { ...descriptor, value: watched(value as AnyFunction, what) }]]
  })
}

/** Returns the members that cannot be replaced. */
function watchInPlace(holder: object, what: string, depth: number): [string, PropertyDescriptor][] {
  return watchedMembers(holder, what, depth).filter(([name, it]) => !Reflect.defineProperty(holder, name, it))
}

/** An addon's exports, with each function and class watched. */
export function watchExports(exports: unknown, what: string): unknown {
  if (typeof exports === 'function') return (watchInPlace(exports, what, 0), watched(exports as AnyFunction, what))
  if (typeof exports !== 'object' || exports === null) return exports
  const fixed = watchInPlace(exports, what, 1)
  if (fixed.length === 0) return exports
  const members = { ...Object.getOwnPropertyDescriptors(exports), ...Object.fromEntries(fixed) }
  return Object.create(Object.getPrototypeOf(exports) as object | null, members)
}

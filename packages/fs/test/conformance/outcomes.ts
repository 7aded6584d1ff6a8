import fs from 'node:fs'

/** What a call gave or threw. */
export const failure = async (call) => {
  try {
    return ['gave', await call()]
  } catch ({ name, code, message }) {
    return [name, code, message]
  }
}
/** The outcomes of calls, one after another. */
export const each = async (calls, report = failure) => {
  const results = []
  for (const call of calls) results.push(await report(call))
  return results
}
/** The codes that calls fail with. */
export const codes = (calls) => each(calls, async (call) => (await failure(call)).slice(0, 2)[1])
/** Entries of a folder, as sorted text. */
export const names = (entries) =>
  entries.map((entry) => `${entry.parentPath}/${entry.name} ${entry instanceof fs.Dirent} ${entry.isFile()}`).sort()

/** `Array.fromAsync`, which Node 20 lacks. */
export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

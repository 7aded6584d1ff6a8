/** Maps one at a time. */
export async function inTurn(items, step) {
  const results = []
  for (const item of items) results.push(await step(item))
  return results
}

/** A promise, with its `resolve` on it. */
export function signal() {
  let resolve
  return Object.assign(new Promise((settle) => (resolve = settle)), { resolve })
}

/** The index after the string whose opening quote is at `start`. A RegExp would run out of stack on a long one. */
function endOfString(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); ; end = json.indexOf('"', end + 1)) {
    let slashes = 0
    while (json[end - slashes - 1] === '\\') slashes++
    if (slashes % 2 === 0) return end + 1
  }
}

/** Whether a text is one JSON value. */
export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Rewrites the strings, numbers and brackets of valid JSON in one pass. All else stays, the digits of a large id too. */
export function replaceJsonTokens(json: string, replace: (token: string, isName: boolean) => string): string {
  const [start, colon] = [/["[\]{}]|-?\d[\d.e+-]*/gi, /\s*:/y]
  let [result, copied] = ['', 0]
  for (let found = start.exec(json); found; found = start.exec(json)) {
    if (found[0] === '"') start.lastIndex = endOfString(json, found.index)
    colon.lastIndex = start.lastIndex
    const token = json.slice(found.index, start.lastIndex)
    const replacement = replace(token, colon.test(json))
    if (replacement === token) continue
    result += json.slice(copied, found.index) + replacement
    copied = start.lastIndex
  }
  return result + json.slice(copied)
}

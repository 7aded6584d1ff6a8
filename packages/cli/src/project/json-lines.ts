import fs from 'node:fs'

/** The values of a file that has JSON on each line, and that may still be growing. */
export function readJsonLines<Line>(path: string): Line[] {
  // A line that was cut short has no line break yet.
  const texts = fs.readFileSync(path, 'utf8').split('\n').slice(0, -1)
  return texts.map((text) => JSON.parse(text) as Line)
}

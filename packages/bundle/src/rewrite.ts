import { parse, tokenizer, tokTypes, type AnyNode } from 'acorn'
import { childrenOf } from './inert.ts'

/** These call their last argument at once. */
const CALLS_AT_ONCE = /\b(wrap|wrapGetter|shared)$/
/** Indentation and the bundler's marks. Every test process would read and scan them. */
const NEEDLESS = /^\t+|\/\* @__PURE__ \*\/ /gm

/** `import()` fails in a function that `node:vm` has compiled. */
function withNativeImports(code: string): string {
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest' })]
  const calls = tokens.filter(
    ({ type }, at) =>
      type === tokTypes._import && tokens[at + 1]?.type === tokTypes.parenL && tokens[at - 1]?.type !== tokTypes.dot,
  )
  return calls.reduceRight((text, { start, end }) => `${text.slice(0, start)}meta.nativeImport${text.slice(end)}`, code)
}

// The loader reads a byte as a character.
function escapeWide(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** V8 compiles a function in parentheses along with the one around it, which is quicker than one by one. */
function withEagerCallbacks(code: string): string {
  const marks: [at: number, text: string][] = []
  function visit(node: AnyNode): void {
    const last =
      node.type === 'CallExpression' &&
      CALLS_AT_ONCE.test(code.slice(node.callee.start, node.callee.end)) &&
      node.arguments.at(-1)
    if (last && last.type === 'ArrowFunctionExpression') marks.push([last.start, '('], [last.end, ')'])
    childrenOf(node).forEach(visit)
  }
  visit(parse(code, { ecmaVersion: 'latest' }))
  marks.sort(([a], [b]) => b - a)
  return marks.reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), code)
}

/** The code of a module as the loader needs it. Its lines and names stay, for stack traces. */
export function forLoader(code: string): string {
  return escapeWide(withEagerCallbacks(withNativeImports(code)).replace(NEEDLESS, ''))
}

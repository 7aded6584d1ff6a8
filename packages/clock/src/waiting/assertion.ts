// `undefined` is what an assertion gives when it passes, and what `list.find()` gives when it does not.
// Only the source tells them apart. A wrong guess here must end in a timeout, never in a pass.
import { loadPackage } from '@snowglobe/core'
import type { AnyNode, Function as FunctionNode, Options } from 'acorn'

const OUT_OF_CONTEXT: Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
}
const ASSERTER = /^(expect|_?(node_?)?assert(_?\d+)?|should)$/i
// A transform may have renamed an import of node:assert, but not its methods.
const ASSERT_METHOD = /^(ok|equal|(not|deep|strict)\w*Equal)$/
/** What TypeScript and esbuild wrap an async function's body in, for old targets. */
const ASYNC_HELPER = /^__(awaiter|async)$/

function isFunction(node: AnyNode | undefined): node is AnyNode & FunctionNode {
  return node?.type.includes('Function') === true
}

function parseFunction(source: string): FunctionNode | undefined {
  const { parseExpressionAt } = loadPackage<typeof import('acorn')>('acorn', import.meta.url)
  // The second form is for a method, whose source starts with its name.
  for (const text of [source, source.replace(/^(async )?#?/, '$1function ')]) {
    try {
      const node = parseExpressionAt(text, 0, OUT_OF_CONTEXT)
      if (isFunction(node)) return node
    } catch {
      // A bound or native function has no source.
    }
  }
  return undefined
}

/** What a body returns, leaving out the functions in it. A bare `return` stands for itself. */
function returnedIn(node: AnyNode): AnyNode[] {
  if (node.type === 'ReturnStatement') return [node.argument ?? node]
  if (isFunction(node)) return []
  return Object.values(node)
    .flat()
    .flatMap((child) => (typeof child?.type === 'string' ? returnedIn(child) : []))
}

/** The names along a chain: `expect`, `not` and `toBe` for `expect(a).not.toBe(b)`. */
function namesIn(node: AnyNode): string[] {
  if (node.type === 'Identifier') return [node.name]
  if (node.type === 'SequenceExpression') return namesIn(node.expressions.at(-1)!)
  if (node.type === 'CallExpression') return namesIn(node.callee)
  if (node.type !== 'MemberExpression') return []
  return [...namesIn(node.object), ...(node.computed ? [] : namesIn(node.property))]
}

function asserts(expression: AnyNode): boolean {
  if (expression.type === 'AwaitExpression') return asserts(expression.argument)
  const names = namesIn(expression)
  if (expression.type !== 'CallExpression') {
    // Chai has assertions that are properties, as in `expect(done).to.be.true`.
    return names.slice(0, -1).some((name) => ASSERTER.test(name))
  }
  const last = names.at(-1) ?? ''
  const wrapped = ASYNC_HELPER.test(last) && expression.arguments.at(-1)
  if (wrapped) return isFunction(wrapped) && returnsOnlyAssertions(wrapped)
  return names.some((name) => ASSERTER.test(name)) || ASSERT_METHOD.test(last)
}

function returnsOnlyAssertions({ body }: FunctionNode): boolean {
  if (body.type !== 'BlockStatement') return asserts(body)
  const returned = returnedIn(body)
  // A guard, as in `if (job) return expect(…)`, gives `undefined` with nothing asserted.
  return returned.length === 0 || (returned.every(asserts) && body.body.at(-1)?.type === 'ReturnStatement')
}

/** Whether a check passes by not throwing: it returns nothing, or only the result of an assertion. */
export function isAssertion(check: () => unknown): boolean {
  const node = parseFunction(Function.prototype.toString.call(check))
  return node !== undefined && returnsOnlyAssertions(node)
}

// A module may be evaluated late only if nobody could tell: its top level changes nothing, and reads nothing that a
// test or a patch could have changed by then. Anything in doubt is evaluated at the start.
import { parse, type AnyNode } from 'acorn'

const CHANGEABLE = new Set(['process', 'globalThis', 'performance', 'Date', 'Math', 'Intl', 'console'])
const INERT_CALLS =
  /^(Symbol(\.for)?|Object\.(keys|values|entries|fromEntries|freeze)|String\.raw|Buffer\.alloc|Reflect\.get|.*\.(split|join))$/s
const INERT_CLASSES = /^((Weak)?(Map|Set)|RegExp|node_async_hooks\.AsyncLocalStorage)$/
const ANNOTATION = /\/\* [@#]__PURE__ \*\/\s*$/

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof (value as Partial<AnyNode> | null)?.type === 'string')
}

/** The names and bodies of the functions that a statement declares. */
function functionsIn(node: AnyNode): [string, AnyNode][] {
  if (node.type === 'FunctionDeclaration') return [[node.id!.name, node.body]]
  return (node.type === 'VariableDeclaration' ? node.declarations : []).flatMap(({ id, init }) =>
    id.type === 'Identifier' && init?.type === 'ArrowFunctionExpression'
      ? [[id.name, init.body] as [string, AnyNode]]
      : [],
  )
}

/** Whether evaluating a module, given as the CommonJS that the bundler made of it, can wait. */
export function isInert(code: string): boolean {
  const program = parse(code, { ecmaVersion: 'latest' })
  const locals = new Map(program.body.flatMap(functionsIn))
  const textOf = (node: AnyNode): string => code.slice(node.start, node.end)

  function isInertCall(call: AnyNode, callee: AnyNode, args: readonly AnyNode[]): boolean {
    const name = textOf(callee)
    const [, create] = args
    if (name.endsWith('.shared') && create?.type === 'ArrowFunctionExpression') return check(create.body)
    // Node's module is the same whenever it is asked for.
    if (name === 'process.getBuiltinModule') return true
    const local = locals.get(name)
    if (local) return check(local) && args.every(check)
    if (name.endsWith('.map') && args[0]?.type === 'ArrowFunctionExpression')
      return check(callee) && check(args[0].body)
    const isKnown =
      INERT_CALLS.test(name) ||
      INERT_CLASSES.test(name) ||
      name === 'require' ||
      ANNOTATION.test(code.slice(Math.max(0, call.start - 20), call.start))
    return isKnown && check(callee) && args.every(check)
  }

  function check(node: AnyNode): boolean {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return true
      // It only sets up its own class.
      case 'StaticBlock':
        return true
      case 'PropertyDefinition':
        return !node.static || childrenOf(node).every(check)
      case 'Identifier':
        return !CHANGEABLE.has(node.name)
      case 'Property':
        return (!node.computed || check(node.key)) && check(node.value)
      case 'MemberExpression':
        // A named import of a built-in module is saved at the start. Its default export can change.
        if (/^node_\w+\.default$/.test(textOf(node))) return false
        return check(node.object) && (!node.computed || check(node.property))
      case 'CallExpression':
      case 'NewExpression':
        return isInertCall(node, node.callee, node.arguments)
      case 'TaggedTemplateExpression':
        return isInertCall(node, node.tag, [node.quasi])
      case 'AssignmentExpression':
        return textOf(node.left).startsWith('exports.') && check(node.right)
      case 'UpdateExpression':
        return false
      case 'UnaryExpression':
        return node.operator !== 'delete' && check(node.argument)
      default:
        return childrenOf(node).every(check)
    }
  }

  return check(program)
}

import { parseModule, type ASTNode } from 'magicast'
import { quoted } from '../../project/source.ts'

/** A node of one kind. */
export type NodeOf<Type extends ASTNode['type']> = Extract<ASTNode, { type: Type }>
/** An object literal. */
export type ObjectNode = NodeOf<'ObjectExpression'>

const WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'ParenthesizedExpression']

function parse(text: string, isJson: boolean): NodeOf<'Program'> {
  // The parser is shown other line ends and no tabs, and its positions have to hold for the text as it is.
  const even = text.replace(/[\t\r\v\f\uFEFF\u2028\u2029]/g, ' ')
  return parseModule(isJson ? `(${even}\n)` : even).$ast as NodeOf<'Program'>
}

/** A config in JavaScript, TypeScript or JSON. It is edited by insertion, so all else keeps every byte. */
export class Document {
  readonly #text: string
  readonly #isJson: boolean
  readonly #statements: ASTNode[]
  readonly #splices: { start: number; end: number; text: string }[] = []
  readonly #added = new Map<ObjectNode, string[]>()

  private constructor(text: string, isJson: boolean) {
    this.#text = text
    this.#isJson = isJson
    this.#statements = parse(text, isJson).body
  }

  /** The text after `edit`, or undefined if that returns false or the file cannot be parsed before or after it. */
  static edit(text: string, path: string, edit: (document: Document) => boolean): string | undefined {
    const isJson = /\.jsonc?$/.test(path)
    try {
      const document = new Document(text, isJson)
      if (!edit(document)) return undefined
      const edited = document.#print()
      parse(edited, isJson)
      return edited
    } catch (error) {
      if (error instanceof SyntaxError) return undefined
      throw error
    }
  }

  /** What the file exports. */
  get exported(): ASTNode | undefined {
    for (const statement of this.#statements.toReversed()) {
      if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
      if (statement.type === 'TSExportAssignment') return statement.expression
      if (statement.type !== 'ExpressionStatement') continue
      const { expression } = statement
      if (this.#isJson) return expression
      if (expression.type === 'AssignmentExpression' && this.sourceOf(expression.left) === 'module.exports')
        return expression.right
    }
    return undefined
  }

  /** The expression behind a constant, a type cast, a function with one result, or a call such as `defineConfig()`. */
  resolve(
    node: ASTNode | null | undefined,
    scope: readonly ASTNode[] = this.#statements,
    depth = 0,
  ): ASTNode | undefined {
    if (!node || depth > 20) return undefined
    const next = (inner: ASTNode | null | undefined, within = scope) => this.resolve(inner, within, depth + 1)
    if (WRAPPERS.includes(node.type)) return next((node as NodeOf<'TSAsExpression'>).expression)
    switch (node.type) {
      case 'Identifier': {
        const declarations = scope.map((it) => (it.type === 'ExportNamedDeclaration' ? it.declaration : it))
        const variables = declarations.flatMap((it) => (it?.type === 'VariableDeclaration' ? it.declarations : []))
        return next(variables.findLast(({ id }) => id.type === 'Identifier' && id.name === node.name)?.init)
      }
      case 'CallExpression':
        return node.arguments.map((it) => next(it)).findLast((it) => /^(Object|Array)Expression$/.test(it?.type ?? ''))
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration': {
        if (node.body.type !== 'BlockStatement') return next(node.body)
        const last = node.body.body.at(-1)
        const hasOneResult = this.sourceOf(node.body).match(/\breturn\b/g)?.length === 1
        return hasOneResult && last?.type === 'ReturnStatement'
          ? next(last.argument, [...scope, ...node.body.body])
          : undefined
      }
      default:
        return node
    }
  }

  /** `resolve()`, if it gives an object literal. */
  objectOf(node: ASTNode | null | undefined): ObjectNode | undefined {
    const found = this.resolve(node)
    return found?.type === 'ObjectExpression' ? found : undefined
  }

  /** A property, whose value may be a mere name. */
  property(object: ObjectNode, name: string): NodeOf<'ObjectProperty'> | undefined {
    return object.properties.findLast(
      (it): it is NodeOf<'ObjectProperty'> =>
        it.type === 'ObjectProperty' && !it.computed && this.sourceOf(it.key).replace(/^['"]|['"]$/g, '') === name,
    )
  }

  /** A property's value, if it is a string. */
  textOf(object: ObjectNode | undefined, name: string): string | undefined {
    const value = object && this.property(object, name)?.value
    return value?.type === 'StringLiteral' ? value.value : undefined
  }

  /** Whether a spread may decide the property `name`. */
  isSpreadOver(object: ObjectNode, name: string): boolean {
    const own = this.property(object, name)
    return object.properties
      .slice(own ? object.properties.indexOf(own) : 0)
      .some(({ type }) => type === 'SpreadElement')
  }

  /** A string literal, in the file's own quotes. */
  quote(text: string): string {
    if (this.#isJson) return JSON.stringify(text)
    return quoted(text, /^[^'"]*"/.test(this.#text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '')) ? '"' : "'")
  }

  /** The source of a property. */
  entry(name: string, source: string): string {
    return `${this.#isJson ? JSON.stringify(name) : name}: ${source}`
  }

  /** Gives a property a value, in place of any that it has. */
  set(object: ObjectNode, name: string, source: string): void {
    const own = this.property(object, name)
    if (!own) this.#added.set(object, [...(this.#added.get(object) ?? []), this.entry(name, source)])
    else if (own.shorthand) this.#replace(own, this.entry(name, source))
    else this.#replace(own.value, source)
  }

  /** Puts a string into the list `name`, after the leading strings that `goesBefore` accepts. False if it cannot. */
  insert(object: ObjectNode, name: string, text: string, goesBefore: (name: string) => boolean = () => false): boolean {
    const item = this.quote(text)
    const value = this.property(object, name)?.value
    if (!value || (value.type === 'ArrayExpression' && value.elements.length === 0)) this.set(object, name, `[${item}]`)
    else if (value.type === 'ArrayExpression') {
      const elements = value.elements.filter((it) => it !== null)
      if (elements.some((it) => it.type === 'StringLiteral' && it.value === text)) return true
      const next = elements.find((it) => it.type !== 'StringLiteral' || !goesBefore(it.value))
      if (next) this.#splice(this.#start(next), 0, `${item},${this.#gapBefore(next)}`)
      else this.#splice(this.#end(elements.at(-1)!), 0, `,${this.#gapBefore(elements.at(-1)!)}${item}`)
    } else if (value.type === 'StringLiteral' || value.type === 'TemplateLiteral') {
      const both = [item, this.sourceOf(value)]
      this.set(
        object,
        name,
        `[${(value.type === 'StringLiteral' && goesBefore(value.value) ? both.reverse() : both).join(', ')}]`,
      )
    } else if (/^(Call|Member)Expression$|^Identifier$/.test(value.type)) {
      this.set(object, name, `[${item}, ${this.sourceOf(value)}].flat()`)
    } else return false
    return true
  }

  /** A node as the file spells it. */
  sourceOf(node: ASTNode): string {
    return this.#text.slice(this.#start(node), this.#end(node))
  }

  #start(node: ASTNode): number {
    return node.start! - Number(this.#isJson)
  }

  #end(node: ASTNode): number {
    return node.end! - Number(this.#isJson)
  }

  /** A line break and the node's indent if it starts a line, or else a space. */
  #gapBefore(node: ASTNode): string {
    return /\r?\n[ \t]*$/.exec(this.#text.slice(0, this.#start(node)))?.[0] ?? ' '
  }

  #splice(start: number, length: number, text: string): void {
    // Two projects may share one object.
    if (!this.#splices.some((it) => it.start === start && it.text === text))
      this.#splices.push({ start, end: start + length, text })
  }

  #replace(node: ASTNode, text: string): void {
    this.#splice(this.#start(node), this.#end(node) - this.#start(node), text)
  }

  #append(object: ObjectNode, entries: readonly string[]): void {
    const last = object.properties.at(-1)
    if (!last) return this.#splice(this.#start(object) + 1, 0, ` ${entries.join(', ')} `)
    const gap = this.#gapBefore(last)
    // A comment at the end of the last line stays with that line.
    const [rest, comma] = /^[ \t]*(,?)[ \t]*\/\/.*/.exec(this.#text.slice(this.#end(last))) ?? []
    if (!rest) return this.#splice(this.#end(last), 0, entries.map((entry) => `,${gap}${entry}`).join(''))
    const below = gap === ' ' ? '\n' : gap
    this.#splice(this.#end(last), rest.length, `${comma ? '' : ','}${rest}${below}${entries.join(`,${below}`)}${comma}`)
  }

  #print(): string {
    for (const [object, entries] of this.#added) this.#append(object, [...new Set(entries)])
    const lastFirst = this.#splices.toSorted((a, b) => b.start - a.start)
    return lastFirst.reduce((text, it) => text.slice(0, it.start) + it.text + text.slice(it.end), this.#text)
  }
}

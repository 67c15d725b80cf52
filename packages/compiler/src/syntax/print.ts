import type * as t from '@babel/types'
import { notes } from './notes.js'
import { Precedence as P, precedenceOf, startsBadly } from './precedence.js'
import { contains } from './walk.js'

// Babel's generator takes longer to load than all the rest of the compiler takes on a small app, and
// lowering leaves only plain JavaScript to print.

/** A place in printed text, counted from 0, and the node that starts there. */
export type Mapping = readonly [line: number, column: number, source: t.SourceLocation]

export interface Printed {
  readonly code: string
  readonly mappings: readonly Mapping[]
}

/** The code of a node at any stage. Before `emit` has named them, two variables may look alike. */
export function print(node: t.Node): Printed {
  return new Printer().all(node)
}

/** A string that is also safe inside a `<script>`, and in any encoding. */
export function quote(text: string): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(text).replace(/[\u007f-\uffff]|<(?=\/script|!--)/gi, escaped)
}

type Part = string | t.Node | null | undefined | false

class Printer {
  #code = ''
  #line = 0
  #lineStart = 0
  #indent = ''
  readonly #mappings: Mapping[] = []

  all(node: t.Node): Printed {
    this.#node(node)
    return { code: this.#code, mappings: this.#mappings }
  }

  /** Writes texts and nodes. An expression among them stands where an assignment could. */
  #write(...parts: Part[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.#code += part
      else if (part) this.#operand(part, P.assignment)
    }
  }

  #operand(node: t.Node, least: number, isWrapped = precedenceOf(node) < least): void {
    if (isWrapped) this.#code += '('
    this.#node(node)
    if (isWrapped) this.#code += ')'
  }

  #newLine(): void {
    this.#line++
    this.#lineStart = this.#code.length + 1
    this.#code += `\n${this.#indent}`
  }

  #list(open: string, nodes: readonly (t.Node | null)[], close: string): void {
    this.#write(open)
    nodes.forEach((each, i) => this.#write(i > 0 && ', ', each))
    this.#write(nodes.at(-1) === null && ',', close)
  }

  #lines(nodes: readonly t.Node[], separator = ''): void {
    this.#indent += '  '
    for (const each of nodes) {
      this.#newLine()
      this.#write(each, each !== nodes.at(-1) && separator)
    }
    this.#indent = this.#indent.slice(2)
  }

  #braces(nodes: readonly t.Node[], separator = ''): void {
    this.#write('{')
    this.#lines(nodes, separator)
    if (nodes.length > 0) this.#newLine()
    this.#write('}')
  }

  #node(node: t.Node): void {
    if (node.loc) this.#mappings.push([this.#line, this.#code.length - this.#lineStart, node.loc])
    if (notes(node).annotated) this.#write('/* @__PURE__ */ ')
    if (notes(node).isField) this.#write('public ')
    if (node.type.endsWith('Statement')) this.#statement(node)
    else if (node.type.endsWith('Expression')) this.#expression(node)
    else this.#other(node)
  }

  #whole(before: string, node: t.Node | null | undefined, after: string): void {
    this.#write(before)
    if (node) this.#operand(node, P.sequence)
    this.#write(after)
  }

  #statement(node: t.Node): void {
    switch (node.type) {
      case 'ExpressionStatement':
        this.#operand(
          node.expression,
          P.sequence,
          startsBadly(node.expression) || node.expression.type === 'StringLiteral',
        )
        return this.#write(';')
      case 'BlockStatement':
        return this.#braces(node.body)
      case 'ReturnStatement':
        return this.#whole(node.argument ? 'return ' : 'return', node.argument, ';')
      case 'ThrowStatement':
        return this.#whole('throw ', node.argument, ';')
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.#write(
          node.type === 'BreakStatement' ? 'break' : 'continue',
          node.label && ' ',
          node.label,
          ';',
        )
      case 'IfStatement': {
        this.#whole('if (', node.test, ') ')
        // Braces keep an `else` from going to an inner `if`.
        if (node.consequent.type === 'BlockStatement') this.#write(node.consequent)
        else this.#braces([node.consequent])
        return this.#write(node.alternate && ' else ', node.alternate)
      }
      case 'ForStatement':
        this.#write('for (')
        if (node.init?.type === 'VariableDeclaration') this.#declaration(node.init, true)
        else if (node.init) this.#operand(node.init, P.sequence, hasIn(node.init))
        this.#whole('; ', node.test, '; ')
        this.#whole('', node.update, ') ')
        return this.#write(node.body)
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#write(node.type === 'ForOfStatement' && node.await ? 'for await (' : 'for (')
        if (node.left.type === 'VariableDeclaration') this.#declaration(node.left, true)
        else this.#operand(node.left, P.assignment, (node.left as t.Identifier).name === 'async')
        return this.#write(
          node.type === 'ForInStatement' ? ' in ' : ' of ',
          node.right,
          ') ',
          node.body,
        )
      case 'WhileStatement':
        this.#whole('while (', node.test, ') ')
        return this.#write(node.body)
      case 'DoWhileStatement':
        this.#write('do ', node.body)
        return this.#whole(' while (', node.test, ');')
      case 'LabeledStatement':
        return this.#write(node.label, ': ', node.body)
      case 'SwitchStatement':
        this.#whole('switch (', node.discriminant, ') ')
        return this.#braces(node.cases)
      case 'TryStatement':
        return this.#write(
          'try ',
          node.block,
          node.handler,
          node.finalizer && ' finally ',
          node.finalizer,
        )
      default:
        return this.#write(node.type === 'DebuggerStatement' ? 'debugger;' : ';')
    }
  }

  #declaration({ kind, declarations }: t.VariableDeclaration, isHead: boolean): void {
    declarations.forEach(({ id, init }, i) => {
      this.#write(i > 0 ? ', ' : `${kind} `, id, init && ' = ')
      if (init) this.#operand(init, isHead && hasIn(init) ? Infinity : P.assignment)
    })
  }

  #expression(node: t.Node): void {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        this.#chainStart(node.object, node)
        if (node.computed) return this.#whole(node.optional ? '?.[' : '[', node.property, ']')
        return this.#write(node.optional ? '?.' : '.', node.property)
      case 'CallExpression':
      case 'OptionalCallExpression':
        this.#chainStart(node.callee, node)
        return this.#list(node.optional ? '?.(' : '(', node.arguments, ')')
      case 'NewExpression': {
        let start: t.Node = node.callee
        while (start.type === 'MemberExpression') start = start.object
        this.#write('new ')
        this.#operand(node.callee, /Call|Optional|Tagged/.test(start.type) ? Infinity : P.chain)
        return this.#list('(', node.arguments, ')')
      }
      case 'TaggedTemplateExpression':
        this.#chainStart(node.tag, node)
        return this.#write(node.quasi)
      case 'BinaryExpression':
      case 'LogicalExpression': {
        const own = precedenceOf(node)
        const isPower = node.operator === '**'
        // `??` cannot be mixed with `||` or `&&`.
        const isMixed = (side: t.Node): boolean =>
          side.type === 'LogicalExpression' && (side.operator === '??') !== (node.operator === '??')
        this.#operand(node.left, isMixed(node.left) ? Infinity : isPower ? P.update : own)
        this.#write(` ${node.operator} `)
        return this.#operand(node.right, isMixed(node.right) ? Infinity : isPower ? own : own + 1)
      }
      case 'AssignmentExpression':
        return this.#write(node.left, ` ${node.operator} `, node.right)
      case 'ConditionalExpression':
        this.#operand(node.test, P.conditional + 1)
        return this.#write(' ? ', node.consequent, ' : ', node.alternate)
      case 'UnaryExpression':
      case 'AwaitExpression': {
        const operator = node.type === 'AwaitExpression' ? 'await' : node.operator
        const isSigned = /^[+-]/.test((node.argument as t.UnaryExpression).operator ?? '')
        this.#write(operator, (operator.length > 1 || isSigned) && ' ')
        return this.#operand(node.argument, P.unary)
      }
      case 'UpdateExpression':
        return this.#write(
          node.prefix && node.operator,
          node.argument,
          !node.prefix && node.operator,
        )
      case 'YieldExpression':
        return this.#write(node.delegate ? 'yield*' : 'yield', node.argument && ' ', node.argument)
      case 'SequenceExpression':
        return this.#list('', node.expressions, '')
      case 'ParenthesizedExpression':
        return this.#whole('(', node.expression, ')')
      case 'ArrayExpression':
        return this.#list('[', node.elements, ']')
      case 'ObjectExpression':
        return this.#braces(node.properties, ',')
      case 'ArrowFunctionExpression':
        this.#list(node.async ? 'async (' : '(', node.params, ') => ')
        return this.#operand(
          node.body,
          node.body.type !== 'BlockStatement' && startsBadly(node.body, true)
            ? Infinity
            : P.assignment,
        )
      case 'FunctionExpression':
        return this.#function(node)
      case 'ClassExpression':
        this.#write('class ', node.id, node.id && ' ', node.superClass && 'extends ')
        if (node.superClass) this.#operand(node.superClass, P.chain)
        this.#write(node.superClass && ' ')
        return this.#braces(node.body.body)
      default:
        return this.#write(node.type === 'ThisExpression' ? 'this' : `<${node.type}>`)
    }
  }

  /** An optional chain ends at a parenthesis, and a `@__PURE__` is about the whole of a chain. */
  #chainStart(start: t.Node, parent: t.Node): void {
    const endsChain = start.type.startsWith('Optional') && !parent.type.startsWith('Optional')
    const isWrapped = endsChain || start.type === 'NumericLiteral' || notes(start).annotated
    this.#operand(start, isWrapped ? Infinity : P.chain)
  }

  #function(node: t.FunctionExpression | t.FunctionDeclaration): void {
    this.#write(node.async && 'async ', node.generator ? 'function* ' : 'function ', node.id)
    this.#list('(', node.params, ') ')
    this.#write(node.body)
  }

  #key(node: t.Node): void {
    const { static: isStatic, kind, async, generator, computed, key } = node as t.ClassMethod
    this.#write(
      isStatic && 'static ',
      (kind === 'get' || kind === 'set') && `${kind} `,
      async && 'async ',
      generator && '*',
    )
    this.#write(
      node.type === 'ClassAccessorProperty' && 'accessor ',
      computed && '[',
      key,
      computed && ']',
    )
  }

  #other(node: t.Node): void {
    switch (node.type) {
      case 'Identifier':
        return this.#write(node.name)
      case 'PrivateName':
        return this.#write(`#${node.id.name}`)
      case 'StringLiteral':
        return this.#write(quote(node.value))
      case 'NumericLiteral':
        return this.#write(Number.isFinite(node.value) ? `${node.value}` : '1e999')
      case 'BooleanLiteral':
        return this.#write(`${node.value}`)
      case 'BigIntLiteral':
        return this.#write(`${node.value}n`)
      case 'NullLiteral':
        return this.#write('null')
      case 'RegExpLiteral':
        return this.#write(`/${node.pattern}/${node.flags}`)
      case 'TemplateLiteral':
        node.quasis.forEach(({ value }, i) => {
          this.#write(i > 0 ? '}' : '`', value.raw)
          if (i < node.expressions.length) this.#whole('${', node.expressions[i], '')
        })
        return this.#write('`')
      case 'Super':
        return this.#write('super')
      case 'MetaProperty':
        return this.#write(`${node.meta.name}.${node.property.name}`)
      case 'VariableDeclaration':
        this.#declaration(node, false)
        return this.#write(';')
      case 'FunctionDeclaration':
        return this.#function(node)
      case 'ObjectProperty':
        if (node.shorthand) return this.#write(node.value)
        this.#key(node)
        return this.#write(': ', node.value)
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        this.#key(node)
        this.#list('(', node.params, ') ')
        return this.#write(node.body)
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
        this.#key(node)
        return this.#write(node.value && ' = ', node.value, ';')
      case 'StaticBlock':
        this.#write('static ')
        return this.#braces(node.body)
      case 'ObjectPattern':
        return this.#list('{ ', node.properties, ' }')
      case 'ArrayPattern':
        return this.#list('[', node.elements, ']')
      case 'AssignmentPattern':
        return this.#write(node.left, ' = ', node.right)
      case 'RestElement':
      case 'SpreadElement':
        return this.#write('...', node.argument)
      case 'SwitchCase':
        this.#whole(node.test ? 'case ' : 'default', node.test, ':')
        return this.#lines(node.consequent)
      case 'CatchClause':
        return this.#write(' catch ', node.param && '(', node.param, node.param && ') ', node.body)
      default:
        return this.#write(`<${node.type}>`)
    }
  }
}

/** In the head of a `for`, that operator would end the declaration. */
function hasIn(node: t.Node): boolean {
  return contains(node, (each) => each.type === 'BinaryExpression' && each.operator === 'in')
}

import * as t from '@babel/types'
import { isTypeWrapper, targets } from '../resolve/module.js'

/** Something that cannot be folded or run ahead of time. The call is then left as it was. */
export class Unsupported extends Error {}

const TYPE_KEYS = [
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'implements',
]
const TYPE_FLAGS = ['accessibility', 'readonly', 'override', 'abstract', 'definite']

function isTypeOnly(node: t.Node): boolean {
  const { declare, abstract } = node as t.ClassProperty
  if (declare || (abstract && !t.isClass(node)) || t.isIdentifier(node, { name: 'this' }))
    return true
  return /^TS(TypeAliasDeclaration|InterfaceDeclaration|Declare(Function|Method)|IndexSignature)$/.test(
    node.type,
  )
}

/** These mean something else in another file, or need a compiler's settings. */
function checkPortable(node: t.Node): void {
  if (t.isClass(node) && /tsx?$/.test(node.loc?.filename ?? '')) {
    const fields = withoutTypes(node.body.body).filter((member) => t.isClassProperty(member))
    // `useDefineForClassFields` decides what these do.
    if (fields.some(({ value }) => !value || node.superClass)) {
      throw new Unsupported(
        'it has a TypeScript class field that is uninitialised, or is in a subclass',
      )
    }
  }
  const bound =
    /^(TS|JSX|Decorator|ImportExpression)/.test(node.type) ||
    (t.isMetaProperty(node) && node.meta.name === 'import')
  if (bound) throw new Unsupported(`it uses ${node.type}, which cannot move to another file`)
}

/** A copy of a node with each child mapped. With `portable`, it is plain JavaScript for any file. */
export function rebuild<Node extends t.Node>(
  node: Node,
  map: (child: t.Node, key: string) => t.Node,
  portable: boolean,
): Node {
  if (portable && isTypeWrapper(node)) return map(node.expression, 'expression') as Node
  if (portable) checkPortable(node)
  const copy = { ...node } as Record<string, unknown>
  if (targets.has(node)) targets.add(copy as unknown as t.Node)
  for (const key of t.VISITOR_KEYS[node.type]) {
    const child = copy[key] as t.Node | (t.Node | null)[] | null | undefined
    if (TYPE_KEYS.includes(key)) {
      if (portable) copy[key] = null
    } else if (Array.isArray(child)) {
      const kept = portable ? child.filter((each) => !each || !isTypeOnly(each)) : child
      copy[key] = kept.map((each) => each && map(each, key))
    } else if (child) {
      copy[key] = map(child, key)
    }
  }
  if (portable) {
    for (const flag of TYPE_FLAGS) delete copy[flag]
    if (!/^Optional|^(Member|Call)Expression$/.test(node.type)) delete copy.optional
  }
  return copy as unknown as Node
}

export function withoutTypes<Node extends t.Node>(nodes: Node[]): Node[] {
  return nodes.filter((node) => !isTypeOnly(node))
}

/** Visits a node and all below it but types, unless `enter` returns false. */
export function walk(
  node: t.Node,
  enter: (node: t.Node, ancestors: t.Node[]) => boolean | void,
  ancestors: t.Node[] = [],
): void {
  if (enter(node, ancestors) === false) return
  ancestors.push(node)
  for (const key of t.VISITOR_KEYS[node.type]) {
    if (TYPE_KEYS.includes(key)) continue
    const children = [(node as unknown as Record<string, t.Node | t.Node[] | null>)[key]].flat()
    for (const child of children) if (child) walk(child, enter, ancestors)
  }
  ancestors.pop()
}

/** Whether any node matches, not looking below those that `boundary` names. */
export function contains(
  root: t.Node,
  matches: (node: t.Node, ancestors: t.Node[]) => boolean,
  boundary: (node: t.Node) => boolean = t.isFunction,
): boolean {
  let found = false
  walk(root, (node, ancestors) => {
    found ||= matches(node, ancestors)
    return !found && !boundary(node)
  })
  return found
}

export function countNodes(root: t.Node): number {
  let count = 0
  walk(root, () => void count++)
  return count
}

/** Whether a function looks at how it was called: `this`, `arguments`, `new.target` or `super`. */
export function seesItsCall(fn: t.Function): boolean {
  const sees = (node: t.Node): boolean =>
    t.isThisExpression(node) ||
    t.isSuper(node) ||
    t.isIdentifier(node, { name: 'arguments' }) ||
    (t.isMetaProperty(node) && node.meta.name === 'new')
  const hasItsOwn = (node: t.Node): boolean => {
    const member = t.isMethod(node) || t.isClassProperty(node) || t.isClassPrivateProperty(node)
    // A computed key is evaluated outside its member.
    if (member) return !(node as t.ClassMethod).computed
    return t.isFunctionExpression(node) || t.isFunctionDeclaration(node) || t.isStaticBlock(node)
  }
  return [...fn.params, fn.body].some((part) => contains(part, sees, hasItsOwn))
}

/** `var` declarations for the variables that dropped code would have hoisted. */
export function hoistedVars(dropped: (t.Node | null | undefined)[]): t.Statement[] {
  const names = new Set<string>()
  for (const root of dropped) {
    if (!root) continue
    walk(root, (node) => {
      if (t.isVariableDeclaration(node, { kind: 'var' })) {
        for (const name of Object.keys(t.getBindingIdentifiers(node))) names.add(name)
      }
      return !t.isFunction(node) && !t.isClass(node)
    })
  }
  const declarators = [...names].map((name) => t.variableDeclarator(t.identifier(name)))
  return names.size > 0 ? [t.variableDeclaration('var', declarators)] : []
}

/** Gives a new node the place of the one it replaces, for the source map. */
export function at<Node extends t.Node>(node: Node, original: t.Node): Node {
  return Object.assign(node, { loc: original.loc })
}

export function isMarkedPure(call: t.Node): boolean {
  return call.leadingComments?.some(({ value }) => /[@#]__PURE__/.test(value)) ?? false
}

/** Tells bundlers that a call may go if its result is not used. */
export function markPure<Node extends t.Node>(call: Node): Node {
  const comment = { type: 'CommentBlock', value: ' @__PURE__ ' } as t.CommentBlock
  if (isMarkedPure(call)) return call
  return Object.assign(call, { leadingComments: [...(call.leadingComments ?? []), comment] })
}

/** The name of a key that is written out: an identifier, a string or a number. */
export function staticKey(key: t.Node): string {
  return t.isIdentifier(key)
    ? key.name
    : String(t.isBigIntLiteral(key) ? BigInt(key.value) : (key as t.StringLiteral).value)
}

/** Whether a node has a `break`, or with `orContinue` a `continue`, that is aimed just outside it. */
export function breaksOut(root: t.Node, orContinue = false): boolean {
  return contains(root, (node, ancestors) => {
    const isBreak = t.isBreakStatement(node)
    if (!(isBreak || (orContinue && t.isContinueStatement(node))) || node.label) return false
    return !ancestors.some((each) => t.isLoop(each) || (isBreak && t.isSwitchStatement(each)))
  })
}

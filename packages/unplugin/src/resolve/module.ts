import { parse, type ParserPlugin } from '@babel/parser'
import type { Binding, NodePath, Scope } from '@babel/traverse'
import * as t from '@babel/types'
import { traverse } from '../babel.js'

/** A parsed file, with its scopes. Its syntax tree is never changed. */
export interface Module {
  readonly id: string
  readonly code: string
  readonly ast: t.File
  readonly scope: Scope
  /** Where each use or declaration of a variable is. */
  readonly paths: ReadonlyMap<t.Node, NodePath>
  /** Names declared below the top level, which could capture a name that we write. */
  readonly localNames: ReadonlySet<string>
}

/** The binding of each identifier that is a variable, or `null` for a global. */
export const variables = new WeakMap<t.Node, Binding | null>()

/** Identifiers and members that are declared, assigned or deleted, and so must stay as they are. */
export const targets = new WeakSet<t.Node>()

const assigned = new WeakSet<Binding>()

/** Whether a binding keeps the value that it starts with. */
export function isStable(binding: Binding): boolean {
  return binding.constantViolations.length === 0 && !assigned.has(binding)
}

export function isTopLevel(binding: Binding): boolean {
  return binding.scope.path.isProgram()
}

type TypeWrapper =
  | t.TSAsExpression
  | t.TSSatisfiesExpression
  | t.TSNonNullExpression
  | t.TSTypeAssertion
  | t.TSInstantiationExpression

/** Whether a node only tells the type checker something about the expression in it. */
export function isTypeWrapper(node: t.Node | null | undefined): node is TypeWrapper {
  return /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(
    node?.type ?? '',
  )
}

export function unwrap(node: t.Node): t.Node {
  return isTypeWrapper(node) ? unwrap(node.expression) : node
}

/** `undefined` for a file that cannot be parsed, or that could reach any variable with `eval`. */
export function parseModule(id: string, code: string): Module | undefined {
  // Only the older kind of decorator can be on a parameter.
  return parseWith(id, code, 'decorators') ?? parseWith(id, code, 'decorators-legacy')
}

function parseWith(id: string, code: string, decorators: ParserPlugin): Module | undefined {
  const plugins: ParserPlugin[] = [decorators, 'decoratorAutoAccessors']
  if (/\.[cm]?tsx?$/.test(id)) plugins.push('typescript')
  if (!/\.[cm]?ts$/.test(id)) plugins.push('jsx')
  try {
    const ast = parse(code, {
      sourceType: 'module',
      sourceFilename: id,
      plugins,
      createImportExpressions: true,
    })
    const module = analyse(id, code, ast)
    return module.scope.hasGlobal('eval') ? undefined : module
  } catch {
    // The bundler will say what is wrong with it, if anything is.
    return undefined
  }
}

function analyse(id: string, code: string, ast: t.File): Module {
  const paths = new Map<t.Node, NodePath>()
  const localNames = new Set<string>()
  let scope!: Scope
  traverse(ast, {
    Program: (path) => void (scope = path.scope),
    // Babel leaves these values of TypeScript's without a binding.
    'TSEnumDeclaration|TSModuleDeclaration|TSImportEqualsDeclaration'(path: NodePath) {
      const name = path.get('id') as NodePath
      const outer = path.parentPath!.scope
      if (!name.isIdentifier() || (path.node as t.TSEnumDeclaration).declare) return
      if (!outer.hasOwnBinding(name.node.name)) outer.registerBinding('let', name)
      assigned.add(outer.getOwnBinding(name.node.name)!)
    },
    'MemberExpression|OptionalMemberExpression'(path: NodePath) {
      if (isWritten(path)) targets.add(path.node)
    },
    JSXIdentifier(path: NodePath) {
      if (path.key === 'object') paths.set(path.node, path)
    },
    Identifier(path: NodePath) {
      const { node, parent, parentPath } = path
      const inType = path.find(
        ({ node }) =>
          t.isTSType(node) || t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node),
      )
      const isVariable =
        t.isReferenced(node, parent, parentPath?.parent) ||
        t.isBinding(node, parent, parentPath?.parent)
      if (!inType && (isVariable || isWritten(path))) paths.set(node, path)
    },
  })

  for (const [node, path] of paths) {
    const { name } = node as t.Identifier
    const namesDeclaration = path.key === 'id' && path.parentPath!.isDeclaration()
    const found = (namesDeclaration ? path.parentPath!.parentPath! : path).scope.getBinding(name)
    const binding = found && !isAmbient(found) ? found : null
    variables.set(node, binding)
    if (binding && !isTopLevel(binding)) localNames.add(name)
    if (binding?.identifier === node) targets.add(node)
    else if (isWritten(path) && targets.add(node) && binding) assigned.add(binding)
  }
  return { id, code, ast, scope, paths, localNames }
}

/** `declare const x` only describes a global. */
function isAmbient({ path }: Binding): boolean {
  return [path.node, path.parent].some((node) => (node as t.VariableDeclaration).declare)
}

function isWritten({ key, parent, parentPath }: NodePath): boolean {
  if (isTypeWrapper(parent)) return key === 'expression' && isWritten(parentPath!)
  if (t.isUnaryExpression(parent)) return parent.operator === 'delete'
  if (t.isObjectProperty(parent)) return key === 'value' && t.isObjectPattern(parentPath!.parent)
  if (t.isVariableDeclarator(parent)) return key === 'id'
  if (t.isUpdateExpression(parent) || t.isArrayPattern(parent) || t.isRestElement(parent))
    return true
  const assigns =
    t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent) || t.isForXStatement(parent)
  return assigns && key === 'left'
}

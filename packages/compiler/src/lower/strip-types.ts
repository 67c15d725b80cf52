import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { childKeys } from '../syntax/children.js'
import { notes } from '../syntax/notes.js'
import { lowerEnum, restoreEnums } from './enums.js'

type Fields = Record<string, unknown>

/**
 * Rewrites a tree in place as plain JavaScript, in which every arrow function has a block and every
 * class is an expression. Class fields and parameter properties stay, as what they mean depends on
 * the user's compiler settings.
 */
export function stripTypes(node: t.Node): t.Node | undefined {
  if (isOnlyType(node)) return undefined
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return unwrap(node)
    case 'TSParameterProperty':
      return b.noted(stripTypes(node.parameter)!, { isField: true })
    case 'ClassMethod': {
      // To the passes, which only look at what decorators name, a parameter's are its method's.
      const ofParameters = node.params.flatMap((each) => (each as t.Identifier).decorators ?? [])
      if (ofParameters.length > 0) node.decorators = [...(node.decorators ?? []), ...ofParameters]
      break
    }
    case 'TSEnumDeclaration':
      return stripTypes(lowerEnum(node))
    case 'TSModuleDeclaration':
      return lowerNamespace(node)
    case 'TSImportEqualsDeclaration':
      return unknownVariable(node.id, node, entityOf(node.moduleReference))
    case 'TSExportAssignment':
      return b.statement(stripTypes(node.expression) as t.Expression)
  }

  const declared = (node as t.ExportNamedDeclaration).declaration
  stripChildren(node)
  if (declared && !(node as t.ExportNamedDeclaration).declaration) return undefined
  if (node.type === 'Program' || node.type === 'BlockStatement') node.body = restoreEnums(node.body)
  if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement') {
    node.body = b.at(b.block([b.at(b.returning(node.body), node.body)]), node.body)
    node.expression = false
  }
  if (node.type !== 'ClassDeclaration') return node
  const value = Object.assign(node, { type: 'ClassExpression' }) as unknown as t.ClassExpression
  if (!value.id) return value
  const lowered = b.at(b.declaration('let', { ...value.id }, value), node)
  b.at(lowered.declarations[0], node)
  return lowered
}

function stripChildren(node: t.Node): void {
  const fields = node as unknown as Fields
  for (const key of childKeys(node.type)) {
    const child = fields[key] as t.Node | (t.Node | null)[] | null | undefined
    if (!child) continue
    if (Array.isArray(child))
      fields[key] = child
        .map((each) => each && stripTypes(each))
        .filter((each) => each !== undefined)
    else fields[key] = stripTypes(child) ?? (key === 'declaration' ? undefined : b.block([]))
  }
}

function isOnlyType(node: t.Node): boolean {
  const { importKind, exportKind, declare, abstract } = node as unknown as Fields
  if (importKind === 'type' || exportKind === 'type') return true
  // The members of an ambient const enum are written in by the user's compiler, in this file only.
  if (declare) return !(node.type === 'TSEnumDeclaration' && node.const)
  if (abstract) return node.type !== 'ClassDeclaration'
  if (node.type === 'Identifier') return node.name === 'this' && Boolean(node.typeAnnotation)
  return (
    node.type.startsWith('TS') &&
    /^TS(Interface|TypeAlias|NamespaceExport)Declaration|^TS(Declare|IndexSignature)/.test(
      node.type,
    )
  )
}

function unwrap(node: t.Node & { expression: t.Node; typeAnnotation?: t.Node | null }): t.Node {
  const type = node.typeAnnotation
  const inner = stripTypes(node.expression)!
  notes(inner).outer = [node.start!, node.end!]
  if (type?.type === 'TSTypeReference' && (type.typeName as t.Identifier).name === 'const')
    notes(inner).asConst = true
  return inner
}

/** A variable whose value is never known. What its initialiser names is let loose. */
function unknownVariable(id: t.Identifier, node: t.Node, init?: t.Expression): t.Statement {
  const lowered = b.at(b.declaration('var', id, init ?? b.literal(0)), node)
  b.noted(b.at(lowered.declarations[0], node), { sealed: 'namespace' })
  return lowered
}

function entityOf(node: t.Node): t.Expression | undefined {
  if (node.type === 'TSQualifiedName') return entityOf(node.left)
  return node.type === 'Identifier' ? node : undefined
}

/** A namespace runs its statements in a function, and others can reach the variables there. */
function lowerNamespace(node: t.TSModuleDeclaration): t.Statement | undefined {
  const inner: t.Node[] = node.body?.type === 'TSModuleBlock' ? node.body.body : [node.body!]
  const body = inner.flatMap((each): t.Statement[] => {
    const statement = stripTypes(each) as t.Statement | undefined
    if (statement?.type !== 'ExportNamedDeclaration') return statement ? [statement] : []
    if (statement.declaration?.type === 'VariableDeclaration')
      for (const declarator of statement.declaration.declarations)
        notes(declarator).sealed = 'namespace'
    if (statement.declaration?.type === 'FunctionDeclaration')
      notes(statement.declaration).sealed = 'namespace'
    return statement.declaration ? [statement.declaration] : []
  })
  if (body.length === 0) return undefined
  const run = b.at(b.arrow([], body), node)
  b.at(run.body, node)
  const init = b.noted(b.at(b.call(run, []), node), { sealed: 'namespace', blocked: 'a namespace' })
  return unknownVariable(node.id as t.Identifier, node, init)
}

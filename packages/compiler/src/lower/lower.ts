import type { ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import type { Language, Source } from '../host.js'
import { parser } from '../libraries.js'
import * as b from '../syntax/build.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { walk } from '../syntax/walk.js'
import { bind, targetsOf } from './bind.js'
import type { Module } from './module.js'
import { stripTypes } from './strip-types.js'

/** The variable that holds a default export which has no name of its own. */
export const DEFAULT = '$default'

/** Parses a file, takes its types out, and finds its variables, imports and exports. */
export function lower(id: string, source: Source, language: Language | 'json'): Module {
  const program =
    language === 'json' ? parseJson(id, source.code) : parseProgram(id, source.code, language)
  const module: Module = {
    id,
    source,
    language: language === 'json' ? 'js' : language,
    program: program ?? { type: 'Program', body: [], directives: [], sourceType: 'module' },
    variables: new Map(),
    innerNames: new Set(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    wholeImports: [],
    calls: [],
    // What is still to be compiled can take any syntax.
    modern: language !== 'js' && language !== 'json',
    // The bundler will say what is wrong with it, if anything is.
    problem: program ? undefined : 'its file could not be parsed',
  }
  stripTypes(module.program)
  module.program.body = module.program.body.flatMap(nameDefaultExport)
  bind(module)
  for (const node of module.program.body) recordLinks(module, node)
  if (/\bimport\s*\(/.test(source.code)) {
    walk(module.program, (node) => {
      if (node.type === 'ImportExpression' && node.source.type === 'StringLiteral')
        module.wholeImports.push(node.source)
    })
  }
  return module
}

function parseProgram(id: string, code: string, language: Language): t.Program | undefined {
  // Only the older kind of decorator can be on a parameter.
  for (const decorators of ['decorators', 'decorators-legacy'] as const) {
    const plugins: ParserPlugin[] = [decorators, 'decoratorAutoAccessors']
    if (language.startsWith('ts')) plugins.push('typescript')
    if (language !== 'ts') plugins.push('jsx')
    try {
      return parser().parse(code, {
        sourceType: 'module',
        sourceFilename: id,
        plugins,
        attachComment: false,
        allowUndeclaredExports: true,
        createImportExpressions: true,
        createParenthesizedExpressions: true,
      }).program
    } catch {
      continue
    }
  }
  return undefined
}

function parseJson(id: string, text: string): t.Program | undefined {
  // In code, that key would set the prototype.
  if (text.includes('__proto__')) return undefined
  const program = parseProgram(id, `export default ${text}`, 'js')
  return program?.body.length === 1 ? program : undefined
}

/** Splits `export default x` into a declaration and an export of it. */
function nameDefaultExport(node: t.Statement): t.Statement[] {
  if (node.type !== 'ExportDefaultDeclaration') return [node]
  let declared: t.Node = node.declaration
  if (declared.type === 'FunctionDeclaration') declared.id ??= b.identifier(DEFAULT)
  else if ((declared as t.Node).type !== 'VariableDeclaration') {
    declared = b.at(b.declaration('var', b.identifier(DEFAULT), declared as t.Expression), node)
    b.at(declared.declarations[0], node)
  }
  const [id] = declaredBy(declared as t.Declaration)
  const [local, exported] = [b.identifier(id.name), b.identifier('default')]
  return [
    declared as t.Statement,
    { type: 'ExportNamedDeclaration', specifiers: [{ type: 'ExportSpecifier', local, exported }] },
  ]
}

function declaredBy(node: t.Declaration): t.Identifier[] {
  if (node.type !== 'VariableDeclaration') return [(node as t.FunctionDeclaration).id!]
  return node.declarations.flatMap(({ id }) => targetsOf(id) as t.Identifier[])
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function recordLinks(module: Module, node: t.Statement): void {
  if (node.type === 'ExportAllDeclaration') {
    module.stars.push(node.source.value)
    module.wholeImports.push(node.source)
  } else if (node.type === 'ImportDeclaration') {
    for (const each of node.specifiers) {
      const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*'
      const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole
      const variable = sourceVariable(each.local)!
      // As text or bytes, a file is not what its code says, so the import is to lead nowhere.
      const isCode = (node.attributes ?? []).every(({ value }) => value.value === 'json')
      module.imports.set(variable, { specifier: isCode ? node.source.value : '', name })
      notes(each).parent = node
      if (name === '*') module.wholeImports.push(node.source)
    }
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const id of node.declaration ? declaredBy(node.declaration) : [])
      module.exports.set(id.name, sourceVariable(id)!)
    for (const each of node.specifiers) {
      const name = each.type === 'ExportSpecifier' ? nameOf(each.local) : '*'
      // A name with no variable is that of a type.
      const entry = node.source
        ? { specifier: node.source.value, name }
        : module.variables.get(name)
      if (entry) module.exports.set(nameOf(each.exported), entry)
      if (name === '*') module.wholeImports.push(node.source!)
    }
  }
}

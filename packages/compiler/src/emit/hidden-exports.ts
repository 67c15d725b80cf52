import type * as t from '@babel/types'
import { forwardedCall } from '../lower/forwarding.js'
import { DEFAULT } from '../lower/lower.js'
import { exportedName, type Module } from '../lower/module.js'
import { installedRoot, SOURCE_FILE } from '../modules/packages.js'
import { Memo } from '../modules/program.js'
import { pieceOf } from '../plan/pieces.js'
import type { World } from '../specialise/world.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { contains, isAnonymous, isFunction } from '../syntax/walk.js'

// A copy lives outside its template's module but shares that module's state. So a module whose
// templates others can call also exports, under hidden names, the variables that its functions use.
// The module's own transform and its callers' each work the list out, from that module alone.

export function hiddenName({ name }: SourceVariable, assigns = false): string {
  return `$diecast$${assigns ? '$' : ''}${name}`
}

/** Each variable that a module shares with copies, and whether they can assign it too. */
export type Shared = ReadonlyMap<SourceVariable, boolean>

export class HiddenExports {
  readonly #shared: Memo<Module, Shared>

  constructor(private readonly world: World) {
    this.#shared = new Memo(world.program)
  }

  of(module: Module): Shared {
    const { sharesVariables } = this.world.program.graph
    return this.#shared.get(module, () => {
      if (sharesVariables.get(module.id) === false || !this.#offersTemplates(module))
        return new Map()
      sharesVariables.set(module.id, true)
      return sharedBy(module)
    })
  }

  #offersTemplates(module: Module): boolean {
    const { program } = this.world
    const { mode = 'bundle', entries } = program.settings
    const { id, source, exports, calls } = module
    if (mode === 'transpile' || mode === 'inline' || entries?.includes(id) || exports.size === 0)
      return false
    // A bundler may keep other installed files from us, to save time.
    if (!SOURCE_FILE.test(id) || (installedRoot(id) && !source.code.includes('@diecast/')))
      return false
    if (!program.reachesMarker(id)) return false
    // A kernel's body is copied into the loop of `onScalar`.
    return calls.some((call) => {
      const marker = ['', 'template', 'kernel', 'kernel'][call.arguments.length]
      return marker && isOffered(call) && this.world.markerCalled(call) === marker
    })
  }
}

/** Whether other modules might get the result of a top-level call. */
function isOffered(call: t.Node): boolean {
  if (isInFunction(call)) return false
  const holder = sourceVariable((notes(call).parent as t.VariableDeclarator).id)
  const isCalled = (use: t.Node): boolean =>
    (notes(use).parent as t.CallExpression).callee === use && !forwardedCall(pieceOf(use))
  return !holder || exportedName(holder) !== undefined || !holder.references.every(isCalled)
}

function isInFunction(node: t.Node): boolean {
  const { parent } = notes(node)
  return (
    parent !== undefined &&
    (isFunction(parent) || parent.type === 'ClassExpression' || isInFunction(parent))
  )
}

function sharedBy(module: Module): Shared {
  const shared = new Map<SourceVariable, boolean>()
  for (const variable of module.variables.values()) {
    const { name, declaration, references } = variable
    if (
      name === DEFAULT ||
      name.startsWith('$diecast$') ||
      (declaration && notes(declaration).ambient)
    )
      continue
    const uses = references.filter(isInFunction)
    const writes = uses.filter((use) => notes(use).role)
    const isAssignable =
      writes.length > 0 && !writes.some((use) => notes(use).blocked || namesAFunction(use))
    if (isAssignable || (uses.length > 0 && exportedName(variable) === undefined))
      shared.set(variable, isAssignable)
  }
  return shared
}

/** Whether a function may be named by its assignment to the variable. One to a property is not. */
function namesAFunction(target: t.Node): boolean {
  const { right } = notes(target).parent as t.AssignmentExpression
  return right !== undefined && contains(right, isAnonymous, () => false)
}

/** The statements that add a module's hidden exports. They are ES5, as the module may be. */
export function hiddenStatements(module: Module, shared: Shared): string {
  // A package that was built with the plugin has them already.
  const isNew = (name: string): boolean => !module.exports.has(name)
  const statements = [...shared].flatMap(([variable, isAssignable]) => {
    const [name, reader, writer] = [variable.name, hiddenName(variable), hiddenName(variable, true)]
    const accessor = `{ get value() { return ${name} }, set value($diecast) { ${name} = $diecast } }`
    return [
      isNew(reader) && exportedName(variable) === undefined && `export { ${name} as ${reader} };`,
      isNew(writer) && isAssignable && `export var ${writer} = ${accessor};`,
    ]
  })
  return statements.filter(Boolean).join(' ')
}

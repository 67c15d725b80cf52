import { createHash } from 'node:crypto'
import { dirname, relative } from 'node:path'
import { DEFAULT } from '../lower/lower.js'
import { exportedName, type Module } from '../lower/module.js'
import { fileOf, SOURCE_FILE } from '../modules/packages.js'
import type { Program } from '../modules/program.js'
import { isTopLevel, notes, type SourceVariable } from '../syntax/notes.js'
import { hiddenName, type HiddenExports } from './hidden-exports.js'

/** An export of a file. `*` is its namespace. */
export interface Export {
  readonly file: string
  readonly name: string
}

/** Short, and the same wherever the project is checked out. */
export function digest(text: string, length = 10): string {
  return createHash('sha256')
    .update(text.replaceAll(process.cwd(), ''))
    .digest('hex')
    .slice(0, length)
}

/** Always relative, as a library's build takes any other import for that of an external package. */
export function specifierFor(path: string, importer: string): string {
  const route = relative(dirname(fileOf(importer)), fileOf(path)).replaceAll('\\', '/')
  return `${/^(\.\.\/|[A-Za-z]:\/)/.test(route) ? '' : './'}${route}${path.slice(fileOf(path).length)}`
}

/** How the copies for one module's calls reach the variables that they use. */
export class Links {
  constructor(
    private readonly program: Program,
    private readonly hidden: HiddenExports,
    readonly caller: Module,
    /** False where the copy must not be written into the caller, and so cannot use its variables. */
    readonly canUseCaller = true,
  ) {}

  /** A variable's export, `caller` if it is the caller's own, or nothing if a copy cannot name it. */
  find(variable: SourceVariable, assigns: boolean): Export | 'caller' | undefined {
    const { module, declaration } = variable
    if (!isTopLevel(variable)) return undefined
    if (module === this.caller)
      return this.canUseCaller && variable.name !== DEFAULT ? 'caller' : undefined
    const { id } = module
    if (
      this.program.settings.mode === 'transpile' ||
      !SOURCE_FILE.test(id) ||
      (declaration && notes(declaration).ambient)
    )
      return undefined
    const isAssignable = this.hidden.of(module).get(variable)
    if (assigns) return isAssignable ? { file: id, name: hiddenName(variable, true) } : undefined
    const name =
      exportedName(variable) ?? (isAssignable === undefined ? undefined : hiddenName(variable))
    if (name !== undefined) return { file: id, name }
    const imported = module.imports.get(variable)
    const file =
      imported && imported.name !== '*'
        ? this.program.imports(id).files.get(imported.specifier)
        : undefined
    return file && SOURCE_FILE.test(file) && file !== this.caller.id
      ? { file, name: imported!.name }
      : undefined
  }
}

import type * as t from '@babel/types'
import type { Language, Source } from '../host.js'
import type { SourceVariable } from '../syntax/notes.js'
import type { Call } from '../syntax/walk.js'

/** A name in another module. `*` is its namespace. */
export interface Imported {
  readonly specifier: string
  readonly name: string
}

/** A lowered file: JavaScript with no types, in which every name points to its variable. */
export interface Module {
  readonly id: string
  readonly source: Source
  readonly language: Language
  readonly program: t.Program
  /** Its top-level variables, by name. */
  readonly variables: Map<string, SourceVariable>
  /** The names of all its other variables, which could capture a name that is written into it. */
  readonly innerNames: Set<string>
  readonly imports: Map<SourceVariable, Imported>
  readonly exports: Map<string, SourceVariable | Imported>
  /** The specifiers of `export * from`. */
  readonly stars: string[]
  /** The specifiers of `import *`, `export *` and `import()`, as they stand in the text. */
  readonly wholeImports: t.StringLiteral[]
  /** Each call and `new` whose callee starts with a variable or is a call, the outer ones first. */
  readonly calls: Call[]
  /** Whether it has syntax from after ES5, other than imports and exports. */
  modern: boolean
  /** Whether it has JSX that is still to be compiled. */
  hasJsx?: boolean
  /** Why none of its code can be changed or relied on. */
  problem?: string
}

/** The name under which a module exports one of its variables, if it does. */
export function exportedName(variable: SourceVariable): string | undefined {
  for (const [name, entry] of variable.module.exports) if (entry === variable) return name
  return undefined
}

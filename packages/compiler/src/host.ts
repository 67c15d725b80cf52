/** The syntax that a text is in. */
export type Language = 'js' | 'jsx' | 'ts' | 'tsx'

/** A version 3 source map. */
export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

/** A file's text at the point of the build where the compiler runs. */
export interface Source {
  readonly code: string
  /** Leads back to the file as written, if earlier tools have changed it. */
  readonly map?: SourceMap
}

/** Where a module that the compiler adds to the build belongs. */
export interface Placement {
  /** Starts with `diecast-virtual--`, and ends with a digest of the content. It has no extension. */
  readonly name: string
  /** The file that its code came from. Its imports are to be resolved as that file's are. */
  readonly beside: string
  /** It is `ts` only if it needs the TypeScript settings of that file. */
  readonly language: 'js' | 'ts'
}

/** A module that the compiler adds to the build. The sources of its map are absolute paths. */
export interface GeneratedModule extends Placement, Source {}

/** What the compiler asks of a bundler. */
export interface Host {
  /** The id that an import leads to, or `undefined` if it is external or not found. */
  resolve(specifier: string, importer: string): Promise<string | undefined>
  /**
   * A file's text as the tools before the compiler leave it. The compiler also stops waiting when
   * `compile` is called for that file, and then the result is not needed. Without this function, or
   * if neither gives a text, the file is read from disk.
   */
  readonly load?: (file: string) => Promise<Source | undefined>
  /** Whether a module with no file is known to import nothing, as a bundler's own helpers are. */
  readonly importsNothing?: (id: string) => boolean
  /** The ids of the entries so far, if plugins can add to those in the settings. */
  readonly entries?: () => readonly string[]
  /** The path of a generated module, from which the compiler makes a relative import. */
  pathOf(module: Placement): string
}

/** What holds for a whole build. */
export interface BuildSettings {
  /**
   * `bundle` is the default. `serve` is for dev servers and test runners: it leaves installed
   * packages alone, and does not weigh copies. `transpile` is for files that are compiled one by
   * one: it specialises only a file's own templates, and adds no import. `inline` is for bundlers
   * that cannot be given new modules: every copy is written into the file that calls it. `run` is for
   * files that Node is loading: it takes in installed packages, and neither weighs nor drops code.
   */
  readonly mode?: 'bundle' | 'serve' | 'transpile' | 'inline' | 'run'
  /** Whether code that is in no file, as at a REPL, may import any of the project's modules. */
  readonly isOpen?: boolean
  /** The absolute paths of all the build's entries. Leave it out unless all are known, and files. */
  readonly entries?: readonly string[]
  /** Whether a worker shares the build's modules, as in webpack, and is not built apart. */
  readonly includesWorkers?: boolean
  /** The constant that the build puts in place of a global, or of a path such as `process.env.MODE`. */
  readonly define?: (path: string) => { readonly value: unknown } | undefined
  /**
   * The syntax of the text that the host gives for a file, or `undefined` for a file that the
   * compiler must neither change nor copy from. The default goes by the extension.
   */
  readonly languageOf?: (file: string) => Language | undefined
  /** Whether to throw where a template call in an entry's own package has nothing to fold. */
  readonly strict?: boolean
  /** Is given each call's code after each pass, for debugging the compiler. */
  readonly trace?: (pass: string, code: string) => void
}

/** A place in a file. */
export interface Place {
  /** An absolute path. */
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** Counted from 1. */
  readonly column: number
}

/** A test on the config that is still made at run time, so that both of its branches ship. */
export interface KeptTest extends Place {
  /** Why the test could not be decided, such as `mode could be changed at src/main.ts:9:1`. */
  readonly reason: string
}

/** One call of a `template` or a `constexpr`, and what became of it. */
export interface CallReport {
  /** The absolute path of the file that has the call. */
  readonly file: string
  /** The line on which the call starts, counted from 1. */
  readonly line: number
  /** The column at which the call starts, counted from 1. */
  readonly column: number
  /** The marker with which the called function was defined. */
  readonly kind: 'template' | 'constexpr'
  /** The called function's name where it is defined, or else the callee as written. */
  readonly name: string
  /**
   * A description of each constant that was folded in, such as `argument 1, { digits: 4 }`. Empty
   * if the call was left as it was.
   */
  readonly folded: readonly string[]
  /** Why the call, or a part of it, was left for run time, such as `argument 2 is not constant`. */
  readonly reason?: string
  /** Whether the call is inside a template or constexpr, each copy of which folds it afresh. */
  readonly nested: boolean
  /** The tests on the config that are still in the copy, if there are any. */
  readonly kept?: readonly KeptTest[]
  /**
   * Set in the entry for one kernel of a call such as `onWasm({ ripple })`. Its place is the kernel's
   * body, or if it has a `reason`, the code that could not be compiled.
   */
  readonly target?: 'wasm' | 'webgpu'
}

/** What became of one file. */
export interface Compiled {
  /** The new text, with a map to the text that was given. Absent if the file stays as it is. */
  readonly output?: Source
  /** The modules that the new text imports, itself or through each other. */
  readonly generated: readonly GeneratedModule[]
  readonly reports: readonly CallReport[]
  /** The other files that the result depends on, to be watched. */
  readonly dependencies: readonly string[]
  /** Whether it depends on what all other files do, so that no cache may keep it past any change. */
  readonly searched?: boolean
  /** A `DiecastError` that must fail the build: a constant check, or a call that `strict` refuses. */
  readonly error?: Error
}

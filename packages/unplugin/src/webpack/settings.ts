import type { BuildSettings } from '@diecast/compiler'
import { existsSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import type { Compiler } from 'webpack'
import { readDefines, type Defines } from '../plugin/defines.js'
import {
  COMPONENT,
  entryFiles,
  isInstalled,
  languageByExtension,
  withoutQuery,
  type Language,
} from '../plugin/files.js'
import { mayHaveLoaders } from './rules.js'

/** `loaded` has the files whose text has come from the loaders. Others are read from disk. */
export function settingsOf(compiler: Compiler, loaded: ReadonlySet<string>): BuildSettings {
  const defines = definesOf(compiler)
  return {
    entries: entriesOf(compiler),
    includesWorkers: true,
    define: (path) => defines.get(path),
    languageOf: (id) => languageOf(id, loaded.has(id) && mayHaveLoaders(compiler, id)),
  }
}

function languageOf(id: string, isCompiled: boolean): Language | undefined {
  if (COMPONENT.test(withoutQuery(id))) return /[?&]type=style\b/.test(id) ? undefined : 'js'
  return isCompiled ? 'js' : languageByExtension(id)
}

/** The plugins that add entries, or hand modules to other builds. */
const OPENS_BUILD = /Federation|^(Container|Dll|(Dynamic|Single)?Entry|Share|ProvideShared)Plugin$/

function entriesOf(compiler: Compiler): string[] | undefined {
  const { entry, resolve, plugins } = compiler.options
  const isOpen = plugins.some((each) => each && OPENS_BUILD.test(each.constructor?.name))
  if (typeof entry === 'function' || resolve.symlinks === false || isOpen) return undefined
  const written = Object.values(entry).flatMap((each) => each.import ?? [])
  return entryFiles(compiler.context, [...written, ...providedBy(compiler)])
}

/** The app's and Diecast's modules that any file can use with no import. */
function providedBy(compiler: Compiler): string[] {
  return argumentsOf(compiler, 'ProvidePlugin', 'definitions')
    .flatMap((table) => Object.values(table as Record<string, string | string[]>))
    .map((each) => [each].flat()[0])
    .filter(
      (request) =>
        request.includes('@diecast') ||
        !(isInstalled(request) || isInPackage(request, compiler.context)),
    )
}

function isInPackage(request: string, folder: string): boolean {
  const name = /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(request)?.[0]
  const folders = name && createRequire(join(folder, 'index.js')).resolve.paths(name)
  return name
    ? (folders || []).some((each) => existsSync(join(each, name))) || isBuiltin(name)
    : false
}

/** What a build defines, by its mode and its `DefinePlugin`s. */
function definesOf(compiler: Compiler): Defines {
  const defines: Defines = new Map()
  for (const table of argumentsOf(compiler, 'DefinePlugin', 'definitions')) {
    for (const [path, constant] of readDefines(table as object)) {
      // Which of two plugins wins is the bundler's affair.
      const isDisputed = defines.has(path) && defines.get(path)?.value !== constant?.value
      defines.set(path, isDisputed ? undefined : constant)
    }
  }
  const { nodeEnv } = compiler.options.optimization
  if (nodeEnv && !defines.has('process.env.NODE_ENV'))
    defines.set('process.env.NODE_ENV', { value: nodeEnv })
  return defines
}

/** What each built-in plugin of a kind was given first. webpack keeps it in a named field. */
export function argumentsOf(
  { options, webpack }: Compiler,
  kind: 'DefinePlugin' | 'ProvidePlugin' | 'NormalModuleReplacementPlugin',
  field: string,
): unknown[] {
  const plugins = (options.plugins as unknown[]).filter(
    (plugin) => plugin instanceof webpack[kind] || plugin?.constructor?.name === kind,
  ) as (Record<string, unknown> & { _args?: unknown[] })[]
  return plugins.map((plugin) => plugin[field] ?? plugin._args?.[0])
}

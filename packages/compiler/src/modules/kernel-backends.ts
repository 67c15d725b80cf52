import type * as t from '@babel/types'
import type { KernelTarget } from '@diecast/core'
import type { Imported, Module } from '../lower/module.js'
import { sourceVariable } from '../syntax/notes.js'
import { isMember, staticKey, type Call } from '../syntax/walk.js'
import type { Program } from './program.js'

// These are known by their names as well as by their code, as a dev server or Turbopack shows the
// compiler no installed package. Their calls are then given their programs as a last argument.

export interface KernelBackend {
  readonly name: string
  readonly target: KernelTarget
  /** How many parameters come before that for the programs. */
  readonly takes: number
}

const BACKENDS: Readonly<Record<string, KernelBackend | undefined>> = {
  '@diecast/simd-scalar': { name: 'onScalar', target: 'scalar', takes: 1 },
  '@diecast/simd-wasm': { name: 'onWasm', target: 'wasm', takes: 1 },
  '@diecast/simd-webgpu': { name: 'onWebGpu', target: 'webgpu', takes: 2 },
}

/** The backend that a call makes, unless it has programs already. */
export function backendCalled(program: Program, call: Call): KernelBackend | undefined {
  const { callee } = call
  const variable = sourceVariable(isMember(callee) ? callee.object : callee)
  const imported = variable?.module.imports.get(variable)
  if (!imported || isMember(callee) !== (imported.name === '*')) return undefined
  const name = isMember(callee) ? staticKey(callee) : imported.name
  if (!Object.values(BACKENDS).some((each) => each!.name === name)) return undefined
  const backend = exportedAs(program, variable!.module, { ...imported, name: name! }, new Set())
  const isPlain = call.arguments.every(({ type }: t.Node) => type !== 'SpreadElement')
  const { length } = call.arguments
  return backend && isPlain && length > 0 && length <= backend.takes ? backend : undefined
}

function exportedAs(
  program: Program,
  importer: Module,
  { specifier, name }: Imported,
  seen: Set<Module>,
): KernelBackend | undefined {
  if (Object.hasOwn(BACKENDS, specifier))
    return BACKENDS[specifier]!.name === name ? BACKENDS[specifier] : undefined
  const module = program.imported(importer, specifier)
  if (!module || seen.size === seen.add(module).size) return undefined
  const entry = module.exports.get(name)
  const next = entry && ('specifier' in entry ? entry : module.imports.get(entry))
  const sources = next
    ? [next]
    : entry
      ? []
      : module.stars.map((each) => ({ specifier: each, name }))
  return sources.map((each) => exportedAs(program, module, each, seen)).find(Boolean)
}

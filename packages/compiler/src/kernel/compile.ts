import type { KernelTarget } from '@diecast/core'
import { LIMITS } from '../limits.js'
import type { Node, Span, TypedKernel } from './ir.js'
import { ruleOutConflicts } from './memory/conflicts.js'
import { extentsOf, needsOf, settlePlaces, type Extent, type Need } from './memory/layout.js'
import { prune } from './prune.js'
import { Refusal } from './refusal.js'
import { numberText, setupFunction } from './scripts.js'
import type { Constants } from './translate/frame.js'
import { translateKernel, type KernelSource } from './translate/kernel.js'
import { emitWasm } from './wasm/emit.js'
import { emitWgsl } from './wgsl/emit.js'

// The passes for a kernel, in order. The specialiser has found its body and its constants.
//
//   translate → rule out conflicts → prune → emit WebAssembly or WGSL

/** The JavaScript of a kernel's `KernelProgram`. Throws a `Refusal` if it can have none. */
export function compileKernel(
  source: KernelSource,
  target: KernelTarget,
  constants: Constants,
): string {
  const { graph, memory, stores, result } = translateKernel(source, constants, target !== 'webgpu')
  const needs = needsText(needsOf(graph, memory))
  if (target === 'scalar') return `{ needs: ${needs} }`

  ruleOutConflicts(graph, memory)
  settlePlaces(graph, memory, target === 'wasm')
  const live = prune(graph.root, stores, result)
  const loaded = new Set<Span>()
  for (const each of live) if (each.kind === 'node' && each.place) loaded.add(each.place.span)
  const mayFail = [...live].some(({ kind }) => kind === 'check')
  const extents = extentsOf(graph, memory, mayFail, (span) => loaded.has(span))
  const invariants = graph.prelude.filter((each) => live.has(each))
  const kernel: TypedKernel = {
    inputs: invariants.filter(({ operation }) => operation === 'input'),
    spans: extents.map(({ span }) => span),
    prelude: invariants.filter(({ operation }) => operation !== 'input'),
    body: graph.root.body,
    stores,
    result,
  }
  if (kernel.inputs.length + kernel.spans.length > LIMITS.kernelInputs)
    throw new Refusal(
      `it takes over ${LIMITS.kernelInputs} values that are the same for all elements`,
    )

  const conditions = [...graph.conditions]
  const fields = {
    needs,
    isParallel:
      conditions.length > 0 &&
      setupFunction((print) => conditions.map((each) => `(${print(each)})`).join(' && ')),
    tables: tablesText(kernel.spans),
    spans: spansText(extents),
    inputs: setupFunction((print) => list(kernel.inputs, ({ operands }) => print(operands[0]))),
    mayFail: mayFail && 'true',
    ...(target === 'wasm'
      ? { code: quote(Buffer.from(emitWasm(kernel)).toString('base64')) }
      : wgslFields(kernel)),
  }
  return `{ ${Object.entries(fields)
    .flatMap(([key, text]) => (text ? `${key}: ${text}` : []))
    .join(', ')} }`
}

function wgslFields(kernel: TypedKernel): Record<string, string> {
  const typeOf = ({ type }: Node): string => (type === 'float' ? 'f' : 'i')
  return {
    code: quote(emitWgsl(kernel)),
    inputTypes: quote(kernel.inputs.map(typeOf).join('')),
  }
}

const quote = JSON.stringify

function list<Item>(items: readonly Item[], textOf: (item: Item) => string): string {
  return `[${items.map(textOf).join(', ')}]`
}

function needsText(needs: readonly Need[]): string {
  return setupFunction((print) =>
    list(
      needs,
      ({ name, lowest, highest }) => `[${quote(name)}, ${print(lowest)}, ${print(highest)}]`,
    ),
  )
}

function spansText(extents: readonly Extent[]): string {
  return setupFunction((print) =>
    list(extents, ({ span, stride, low, high, direction }) =>
      list(
        [quote(span.array.name), print(stride), print(low), print(high), quote(direction)],
        String,
      ),
    ),
  )
}

function tablesText(spans: readonly Span[]): string | undefined {
  const tables = spans.flatMap(({ array: { name, type, items } }) =>
    items ? `${quote(name)}: new ${type.name}(${list(items, shortText)})` : [],
  )
  return tables.length > 0 ? `{ ${tables.join(', ')} }` : undefined
}

/** Nine digits tell any two float32s apart. */
function shortText(value: number): string {
  const short = Number(value.toPrecision(9))
  return numberText(
    Number.isInteger(value) || Math.fround(short) !== Math.fround(value) ? value : short,
  )
}

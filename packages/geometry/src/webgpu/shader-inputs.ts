import { constexpr, type Layout } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { attributesOf, identifier } from '../graphics/attributes.js'
import type { ShaderInputsOptions } from '../graphics/graphics-api.js'

/** How `shaderInputs` names the struct and its members. */
export interface WgslOptions extends ShaderInputsOptions {
  /** The struct's name. The default is `VertexInput`. */
  readonly name?: string
}

const Options = /* @__PURE__ */ defineConfig('shaderInputs', { name: 'VertexInput', prefix: '' })

/** WGSL's keywords and reserved words. */
const RESERVED_WORDS = `alias break case const const_assert continue continuing default
  diagnostic discard else enable false fn for if let loop override requires return struct switch
  true var while NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto
  await become cast catch class co_await co_return co_yield coherent column_major common compile
  compile_fragment concept const_cast consteval constexpr constinit crate debugger decltype delete
  demote demote_to_helper do dynamic_cast enum explicit export extends extern external fallthrough
  filter final finally friend from fxgroup get goto groupshared highp impl implements import inline
  instanceof interface layout lowp macro macro_rules match mediump meta mod module move mut mutable
  namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective null
  nullptr of operator package packoffset partition pass patch pixelfragment precise precision
  premerge priv protected pub public readonly ref regardless register reinterpret_cast require
  resource restrict self set shared sizeof smooth snorm static static_assert static_cast std
  subroutine super target template this thread_local throw trait try type typedef typeid typename
  typeof union unless unorm unsafe unsized use using varying virtual volatile wgsl where with
  writeonly yield`

/**
 * The WGSL struct that matches `vertexLayout(layout)`.
 *
 * @example
 * const code = `${shaderInputs(Lit)} @vertex fn main(in: VertexInput) -> @builtin(position) vec4f { … }`
 */
export const shaderInputs = /* @__PURE__ */ constexpr(
  (layout: Layout, options?: WgslOptions): string => {
    const { name: structName, prefix } = configure(Options, options)
    const reserved = new RegExp(`^(${RESERVED_WORDS.replace(/\s+/g, '|')})$`)
    const members = attributesOf(layout).map(({ name, location, kind, components }) => {
      const letter = { float: 'f', uint: 'u', sint: 'i' }[kind]
      const type = components === 1 ? `${letter}32` : `vec${components}${letter}`
      return `  @location(${location}) ${identifier(prefix + name, 'WGSL', reserved)}: ${type},\n`
    })
    return `struct ${identifier(structName, 'WGSL', reserved)} {\n${members.join('')}}\n`
  },
)

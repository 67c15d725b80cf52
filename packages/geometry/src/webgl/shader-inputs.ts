import { constexpr, type Layout } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { attributesOf, identifier } from '../graphics/attributes.js'
import type { ShaderInputsOptions } from '../graphics/graphics-api.js'

const Options = /* @__PURE__ */ defineConfig('shaderInputs', { prefix: '' })

/** Patterns for what GLSL ES 3.00 and WebGL reserve. */
const RESERVED_WORDS = `const uniform layout centroid flat smooth break continue do for while switch
  case default if else in out inout float int uint void bool true false invariant discard return
  lowp mediump highp precision struct attribute varying coherent volatile restrict readonly
  writeonly resource atomic_uint noperspective patch sample subroutine common partition active asm
  class union enum typedef template this goto inline noinline public static extern external
  interface long short double half fixed unsigned superp input output filter sizeof cast namespace
  using main [biudhf]?vec[234] mat[234](x[234])? [iu]?(sampler|image)([123]D|Cube|Buffer)\\w*
  (gl|_?webgl)_\\w*`

/**
 * The GLSL ES 3.00 inputs that match `upload`'s vertex array.
 *
 * @example
 * const source = `#version 300 es\n${shaderInputs(Lit)} void main() { … }`
 */
export const shaderInputs = /* @__PURE__ */ constexpr(
  (layout: Layout, options?: ShaderInputsOptions): string => {
    const { prefix } = configure(Options, options)
    const reserved = new RegExp(`^(${RESERVED_WORDS.replace(/\s+/g, '|')})$`)
    const lines = attributesOf(layout).map(({ name, location, kind, components }) => {
      const [scalar, vector] = {
        float: ['float', 'vec'],
        uint: ['uint', 'uvec'],
        sint: ['int', 'ivec'],
      }[kind]
      const type = components === 1 ? scalar : `${vector}${components}`
      return `layout(location = ${location}) in ${type} ${identifier(prefix + name, 'GLSL', reserved)};\n`
    })
    return lines.join('')
  },
)

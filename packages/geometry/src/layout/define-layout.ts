import {
  constexpr,
  staticAssert,
  type Channel,
  type ChannelFormats,
  type Layout,
  type LayoutOptions,
  type VertexFormat,
} from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { vertexFormat } from '@diecast/traits'
import { channelRule, type FormatFor } from './known-channels.js'

const Options = /* @__PURE__ */ defineConfig('defineLayout', {
  storage: { oneOf: ['interleaved', 'planar'] },
  index: { oneOf: ['auto', 'uint16', 'uint32'] },
  handedness: { oneOf: ['right', 'left'] },
  uvOrigin: { oneOf: ['top-left', 'bottom-left'] },
})

/**
 * Works out where each channel goes in a vertex. Channels are placed in the order given, as tightly
 * as WebGPU allows.
 *
 * ```text
 * { position: 'float32x3', normal: 'snorm8x4', uv: 'float16x2' }
 * 0           12   16   20
 * | x   y   z |xyz·|u v |
 * ```
 *
 * @example
 * const Compact = defineLayout({ position: 'float32x3', normal: 'snorm8x4', uv: 'float16x2' })
 * Compact.stride // 20
 */
export const defineLayout = /* @__PURE__ */ constexpr(
  <const Formats extends { readonly [Name in keyof Formats]: FormatFor<Name> }>(
    formats: Formats,
    options?: LayoutOptions,
  ): Layout<Formats> => {
    const choices = configure(Options, options)
    const entries = Object.entries((formats ?? {}) as ChannelFormats)
    staticAssert(
      typeof formats === 'object' && entries.length > 0,
      "a layout needs at least one channel, as in { position: 'float32x3' }",
      'invalid-layout',
    )

    const ends: number[] = []
    const channels = entries.map(([name, format], position): [string, Channel] => {
      checkSuits(name, format)
      const { size } = vertexFormat(format)
      const buffer = choices.storage === 'planar' ? position : 0
      const offset = roundUp(ends[buffer] ?? 0, Math.min(size, 4))
      ends[buffer] = offset + size
      return [name, { format, buffer, offset }]
    })
    const strides = ends.map((end) => roundUp(end, 4))

    return {
      channels: Object.fromEntries(channels) as Layout<Formats>['channels'],
      stride: strides.reduce((sum, stride) => sum + stride),
      strides,
      ...choices,
    }
  },
)

function checkSuits(name: string, format: VertexFormat): void {
  const { type, components } = vertexFormat(format)
  staticAssert(
    name !== 'indices',
    "createMesh uses the name 'indices' for the triangles; give the channel another",
    'invalid-layout',
  )
  const rule = channelRule(name)
  if (!rule) return
  const unsuited = `${name} cannot be '${format}'`
  const widest = Math.max(...rule.widths)
  staticAssert(
    rule.direction ? /^(float|snorm)/.test(type) : !/int32$/.test(type),
    rule.direction
      ? `${unsuited}: a direction needs signed fractions, so use 'snorm8x4', 'snorm16x4' or floats`
      : `${unsuited}: 32-bit integers are for channels of your own, so use 'float32x${widest}'`,
    'invalid-layout',
  )
  staticAssert(
    rule.widths.includes(components),
    `${unsuited}: it needs ${rule.widths.join(' or ')} components, so use '${type}x${widest}'`,
    'invalid-layout',
  )
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple
}

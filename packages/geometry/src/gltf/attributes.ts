import { DiecastError, type Layout, type NumberType, type VertexFormat } from '@diecast/core'
import type { Accessor } from '@gltf-transform/core'
import { channelInfo, checkLayout } from '../layout/channel-info.js'

const semantics = new Map([
  ['position', 'POSITION'],
  ['normal', 'NORMAL'],
  ['tangent', 'TANGENT'],
  ['uv', 'TEXCOORD_0'],
  ['color', 'COLOR_0'],
  ['joints', 'JOINTS_0'],
  ['weights', 'WEIGHTS_0'],
])

/**
 * The glTF attribute for a channel: `uv` is `TEXCOORD_0`, `uv1` is `TEXCOORD_1`, `joints` is
 * `JOINTS_0`, and `heat` is `_HEAT`. A name that is already an attribute's stays as it is.
 */
export function gltfSemantic(channel: string): string {
  if (/^(_|(TEXCOORD|COLOR|JOINTS|WEIGHTS)_\d+$)/.test(channel)) return channel
  const [, family, set] = /^(uv|color|joints|weights)([1-9]\d*)$/.exec(channel) ?? []
  if (family) return gltfSemantic(family).replace('0', set)
  return semantics.get(channel) ?? `_${channel.toUpperCase()}`
}

interface Allowed {
  /** In core glTF, the first being the one to offer. */
  readonly core: readonly VertexFormat[]
  /** With KHR_mesh_quantization. */
  readonly quantized: readonly VertexFormat[]
}

const allowed: Record<string, Allowed | undefined> = {
  POSITION: {
    core: ['float32x3'],
    quantized: [
      ...(['snorm16x4', 'unorm16x4', 'sint16x4', 'uint16x4'] as const),
      ...(['snorm8x4', 'unorm8x4', 'sint8x4', 'uint8x4'] as const),
    ],
  },
  NORMAL: { core: ['float32x3'], quantized: ['snorm16x4', 'snorm8x4'] },
  TANGENT: { core: ['float32x4'], quantized: ['snorm16x4', 'snorm8x4'] },
  TEXCOORD: {
    core: ['float32x2', 'unorm16x2', 'unorm8x2'],
    quantized: ['snorm16x2', 'sint16x2', 'uint16x2', 'snorm8x2', 'sint8x2', 'uint8x2'],
  },
  COLOR: { core: ['float32x3', 'float32x4', 'unorm16x4', 'unorm8x4'], quantized: [] },
  JOINTS: { core: ['uint16x4', 'uint8x4'], quantized: [] },
  WEIGHTS: { core: ['float32x4', 'unorm16x4', 'unorm8x4'], quantized: [] },
}

/** The formats of a standard attribute, or `undefined` for a custom one. */
function allowedFor(channel: string): Allowed | undefined {
  return allowed[gltfSemantic(channel).split('_')[0]]
}

/** Whether glTF can store the layout only with the KHR_mesh_quantization extension. */
export function needsQuantization(layout: Layout): boolean {
  checkLayout(layout)
  return Object.entries(layout.channels).some(([name, { format }]) =>
    allowedFor(name)?.quantized.includes(format),
  )
}

/** Throws unless glTF can store the layout. A format that it lacks is refused with those it has. */
export function checkGltfLayout(layout: Layout): void {
  checkConventions(layout)
  const names = Object.keys(layout.channels)
  for (const name of names) {
    const { format, type } = channelInfo(layout, name)
    const formats = allowedFor(name)
    const offered = formats && [...formats.core, ...formats.quantized]
    const custom = type !== 'float16' && !type.endsWith('int32')
    if (!(offered?.includes(format) ?? custom)) {
      const mend = offered?.join(', ') ?? 'float32, or an 8- or 16-bit integer format'
      throw new DiecastError(
        'invalid-format',
        `glTF cannot store ${name} as ${format}; use ${mend}`,
      )
    }
    const twin = names.find((other) => other !== name && gltfSemantic(other) === gltfSemantic(name))
    if (twin) {
      throw new DiecastError(
        'invalid-layout',
        `'${name}' and '${twin}' would both be ${gltfSemantic(name)} in glTF; rename one`,
      )
    }
  }
}

export function checkConventions(layout: Layout): void {
  checkLayout(layout)
  if (layout.handedness === 'right' && layout.uvOrigin === 'top-left') return
  throw new DiecastError(
    'invalid-layout',
    "glTF has handedness: 'right' and uvOrigin: 'top-left'; use convert to reach other conventions",
  )
}

const componentTypes: Record<number, readonly [plain: NumberType, normalized: NumberType]> = {
  5120: ['sint8', 'snorm8'],
  5121: ['uint8', 'unorm8'],
  5122: ['sint16', 'snorm16'],
  5123: ['uint16', 'unorm16'],
  5125: ['uint32', 'uint32'],
  5126: ['float32', 'float32'],
}

export function numberTypeOf(accessor: Accessor): NumberType {
  const type = componentTypes[accessor.getComponentType()]?.[Number(accessor.getNormalized())]
  if (type) return type
  throw new DiecastError(
    'invalid-format',
    `accessors of component type ${accessor.getComponentType()} are not part of glTF 2.0`,
  )
}

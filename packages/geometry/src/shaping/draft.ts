import {
  constexpr,
  template,
  type Channel,
  type Layout,
  type Mesh,
  type Operand,
} from '@diecast/core'
import { channelInfo, type ChannelInfo } from '../layout/channel-info.js'
import { reflect, reflections, reverseWinding } from '../layout/conventions.js'
import { channelRule, type KnownChannel } from '../layout/known-channels.js'
import { allocateMesh, checkCounts } from '../mesh/allocate.js'
import { encodeChannel, fillComponents, packed, storedOperand } from '../mesh/storage.js'
import { triangleCountOf, vertexCountOf, type Grid } from './grid.js'

// A shape is written once, as float32 in glTF's conventions, so its loops meet one kind of array
// however many layouts use them. Every branch here depends on the layout alone, and can be folded.

/**
 * Where a shape writes: float32, right-handed, with UVs from the top left. Only the channels that
 * the layout has are there. Put each write behind a test of `layout.channels`, and the plugin drops
 * the code of those that are left out.
 */
export type Draft<L extends Layout = Layout> = { readonly mesh: Mesh<L> } & Partial<
  Record<KnownChannel, Operand>
>

const GLTF = /* @__PURE__ */ Object.freeze({ handedness: 'right', uvOrigin: 'top-left' })

function isInPlace(channel: Channel | undefined): boolean {
  if (!channel) return true
  const { format } = channel
  return format === 'float32x3' || format === 'float32x2' || format === 'float32x4'
}

function isMirrored({ handedness, uvOrigin }: Layout): boolean {
  return handedness !== GLTF.handedness || uvOrigin !== GLTF.uvOrigin
}

/** Those that are not as the layout wants them once a shape has written them. */
const unfinishedChannels = /* @__PURE__ */ constexpr((layout: Layout): readonly ChannelInfo[] =>
  Object.keys(layout.channels)
    .filter(
      (name) => channelRule(name) && (isMirrored(layout) || !isInPlace(layout.channels[name])),
    )
    .map((name) => channelInfo(layout, name)),
)

/**
 * Starts a shape of your own: write its channels and `draft.mesh.indices`, then call `finishShape`.
 * Colour starts as opaque white, and the tangent's sign as +1, which is right for UVs that read as
 * an image does from outside.
 */
export const startShape = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, vertexCount: number, triangleCount: number): Draft<L> => {
    checkCounts(vertexCount, 3 * triangleCount)
    return startDraft(layout, vertexCount, triangleCount)
  },
)

/** The same, for counts that are worked out from checked options. */
export const startDraft = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, vertexCount: number, triangleCount: number): Draft<L> => {
    const mesh = allocateMesh(layout, vertexCount, 3 * triangleCount)
    const floats = mesh.buffers.map((buffer) => new Float32Array(buffer))
    // A float32 channel is written in place, and any other aside.
    const operandOf = (channel: Channel, components: number): Operand =>
      isInPlace(channel)
        ? {
            array: floats[channel.buffer],
            offset: channel.offset / 4,
            stride: layout.strides[channel.buffer] / 4,
          }
        : packed(new Float32Array(vertexCount * components), components)

    const { position, normal, uv, tangent, color } = layout.channels
    const draft: Draft<L> = { mesh }
    if (position) draft.position = operandOf(position, 3)
    if (normal) draft.normal = operandOf(normal, 3)
    if (uv) draft.uv = operandOf(uv, 2)
    if (tangent) {
      draft.tangent = operandOf(tangent, 4)
      fillComponents(draft.tangent, 3, 4, 1)
    }
    if (color) {
      const components = color.format === 'float32x3' ? 3 : 4
      draft.color = operandOf(color, components)
      fillComponents(draft.color, 0, components, 1)
    }
    return draft
  },
)

/** Starts a shape that is one grid. */
export function startGrid<L extends Layout>(layout: L, grid: Grid): Draft<L> {
  return startDraft(layout, vertexCountOf(grid), triangleCountOf(grid))
}

/** Brings the draft into the layout's conventions and formats. It does not check the indices. */
export const finishShape = /* @__PURE__ */ template((layout: Layout, draft: Draft): void => {
  const { position, normal, uv, tangent, color } = layout.channels
  if (!isMirrored(layout) && [position, normal, uv, tangent, color].every(isInPlace)) return
  for (const channel of unfinishedChannels(layout)) {
    const name = channel.name as KnownChannel
    for (const { component, origin } of reflections(name, GLTF, layout)) {
      reflect(draft[name]!, draft.mesh.vertexCount, component, origin)
    }
    if (channel.type !== 'float32') {
      const { mesh } = draft
      encodeChannel(channel, storedOperand(mesh, channel), draft[name]!.array, mesh.vertexCount)
    }
  }
  if (layout.handedness === 'left') reverseWinding(draft.mesh.indices)
})

/** Sets one vertex of a draft's channel, if the layout has it. */
export function setXy(channel: Operand | undefined, vertex: number, x: number, y: number): void {
  if (!channel) return
  const at = channel.offset + vertex * channel.stride
  channel.array[at] = x
  channel.array[at + 1] = y
}

/** Sets one vertex of a draft's channel, if the layout has it. A fourth component stays 1. */
export function setXyz(
  channel: Operand | undefined,
  vertex: number,
  x: number,
  y: number,
  z: number,
): void {
  if (!channel) return
  const at = channel.offset + vertex * channel.stride
  channel.array[at] = x
  channel.array[at + 1] = y
  channel.array[at + 2] = z
}

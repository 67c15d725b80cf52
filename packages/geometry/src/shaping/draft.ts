import { constexpr, template, type Layout, type Mesh, type Operand } from '@diecast/core'
import { channelInfo, type ChannelInfo } from '../layout/channel-info.js'
import { reflect, reflections, reverseWinding } from '../layout/conventions.js'
import { channelRule, type KnownChannel } from '../layout/known-channels.js'
import { allocateMesh } from '../mesh/allocate.js'
import { encodeChannel, fillComponents, packed, storedOperand } from '../mesh/storage.js'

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

const knownChannels = /* @__PURE__ */ constexpr((layout: Layout): readonly ChannelInfo[] =>
  Object.keys(layout.channels)
    .filter(channelRule)
    .map((name) => channelInfo(layout, name)),
)

/** Those that are not as the layout wants them once a shape has written them. */
const unfinishedChannels = /* @__PURE__ */ constexpr((layout: Layout): readonly ChannelInfo[] => {
  const mirrored = layout.handedness !== GLTF.handedness || layout.uvOrigin !== GLTF.uvOrigin
  return Object.keys(layout.channels)
    .filter(
      (name) =>
        channelRule(name) && (mirrored || !layout.channels[name].format.startsWith('float32')),
    )
    .map((name) => channelInfo(layout, name))
})

/**
 * Starts a shape of your own: write its channels and `draft.mesh.indices`, then call `finishShape`.
 * Colour starts as opaque white, and the tangent's sign as +1, which is right for UVs that read as
 * an image does from outside.
 */
export const startShape = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, vertexCount: number, triangleCount: number): Draft<L> => {
    const mesh = allocateMesh(layout, vertexCount, 3 * triangleCount)
    const draft = { mesh } as Draft<L>
    for (const { name, type, components, buffer, offset, stride } of knownChannels(layout)) {
      // A float32 channel is written in place, and any other aside.
      draft[name as KnownChannel] =
        type === 'float32'
          ? { array: new Float32Array(mesh.buffers[buffer]), offset, stride }
          : packed(new Float32Array(vertexCount * components), components)
      if (name === 'color') fillComponents(draft.color!, 0, components, 1)
      if (name === 'tangent') fillComponents(draft.tangent!, 3, 4, 1)
    }
    return draft
  },
)

/** Brings the draft into the layout's conventions and formats. It does not check the indices. */
export const finishShape = /* @__PURE__ */ template((layout: Layout, draft: Draft): void => {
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

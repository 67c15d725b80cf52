import {
  DiecastError,
  staticAssert,
  type Layout,
  type Mesh,
  type NumberType,
  type VertexFormat,
} from '@diecast/core'
import { vertexFormat } from '@diecast/traits'
import { channelRule } from './known-channels.js'

/** The names of a layout's channels: `ChannelName<typeof Textured>` is `'position' | 'uv'`. */
export type ChannelName<L extends Layout> = keyof L['channels'] & string

/** A mesh whose layout has these channels, and perhaps more. */
interface MeshWith<Names extends string> {
  readonly layout: { readonly channels: Record<Names, object> }
}

/**
 * `Mesh<L>`, or else a type that makes the compiler name a channel that it lacks. A layout that is
 * only known at run time passes, and is checked then.
 */
export type MeshHaving<L extends Layout, Names extends string> = [Names] extends [
  keyof L['channels'],
]
  ? Mesh<L>
  : MeshWith<Names>

/** All that is needed to reach one channel. `offset` and `stride` count components, not bytes. */
export interface ChannelInfo {
  readonly name: string
  readonly format: VertexFormat
  readonly type: NumberType
  /** Components that carry meaning: 3 for a normal in `snorm8x4`. */
  readonly components: number
  /** Components stored. */
  readonly width: number
  readonly buffer: number
  readonly offset: number
  readonly stride: number
}

export function hasChannel(layout: Layout, name: string): boolean {
  return Object.hasOwn(layout.channels, name)
}

export function checkLayout(layout: Layout): void {
  staticAssert(
    layout?.channels && layout.strides,
    'this is not a layout: make one with defineLayout, or use a ready one such as Lit',
    'invalid-layout',
  )
}

/** Throws `missing-channel` if the layout lacks the channel. */
export function channelInfo(layout: Layout, name: string): ChannelInfo {
  if (!hasChannel(layout, name)) {
    throw new DiecastError(
      'missing-channel',
      `the layout has no '${name}' channel, only ${Object.keys(layout.channels).join(', ')}; ` +
        'add it in defineLayout',
    )
  }
  const { format, buffer, offset } = layout.channels[name]
  const { type, components: width, size } = vertexFormat(format)
  const componentSize = size / width
  return {
    name,
    format,
    type,
    components: Math.min(width, channelRule(name)?.meaningful ?? width),
    width,
    buffer,
    offset: offset / componentSize,
    stride: layout.strides[buffer] / componentSize,
  }
}

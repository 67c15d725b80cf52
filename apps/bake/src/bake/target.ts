import type { VertexFormat } from '@diecast/core'
import type { BackendList } from '@diecast/policies'

export const CHANNELS = ['position', 'normal', 'tangent', 'uv', 'color'] as const

export type Channel = (typeof CHANNELS)[number]

/** Bits for each component. Tangents take those of normals. */
export interface Precision {
  readonly position: number
  readonly uv: number
  readonly normal: number
}

/** What the user asked for. */
export interface Target {
  /** In order. A colour with no format is float32, with alpha if the model has it. */
  readonly channels: ReadonlyMap<Channel, VertexFormat | undefined>
  /** Whether channels that the layout omits may go. Not so for the default layout. */
  readonly mayDrop: boolean
  readonly recompute: ReadonlySet<Channel>
  /** The distance within which to weld, or `undefined` to leave the vertices be. */
  readonly weld?: number
  /** Whether to drop the attributes that no material can use, and make no normals that none needs. */
  readonly prune: boolean
  /** Whether missing tangents are made for every mesh, or only where a normal map needs them. */
  readonly tangents: 'always' | 'needed'
  /** Set to store every attribute in whole numbers, but for those whose format the layout names. */
  readonly quantize?: Precision
  /** Whether to order triangles and vertices for the GPU's caches. */
  readonly reorder: boolean
  /** Whether to write EXT_meshopt_compression. */
  readonly compress: boolean
  readonly allowLoss: boolean
  readonly backend: BackendList
}

export function floatFormat(channel: Channel, alpha: boolean): VertexFormat {
  if (channel === 'uv') return 'float32x2'
  return channel === 'tangent' || (channel === 'color' && alpha) ? 'float32x4' : 'float32x3'
}

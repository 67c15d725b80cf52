import type { VertexFormat } from '@diecast/core'
import type { BackendList } from '@diecast/policies'

export const CHANNELS = ['position', 'normal', 'tangent', 'uv', 'color'] as const

export type Channel = (typeof CHANNELS)[number]

/** What the user asked for. */
export interface Target {
  /** In order. A colour with no format is float32, with alpha if the model has it. */
  readonly channels: ReadonlyMap<Channel, VertexFormat | undefined>
  /** Whether channels that the layout omits may go. Not so for the default layout. */
  readonly mayDrop: boolean
  readonly recompute: ReadonlySet<Channel>
  /** The distance within which to weld, or `undefined` to leave the vertices be. */
  readonly weld?: number
  readonly allowLoss: boolean
  readonly backend: BackendList
}

export function floatFormat(channel: Channel, alpha: boolean): VertexFormat {
  if (channel === 'uv') return 'float32x2'
  return channel === 'tangent' || (channel === 'color' && alpha) ? 'float32x4' : 'float32x3'
}

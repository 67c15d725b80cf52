import { constexpr, type NarrowType, type VertexFormat } from '@diecast/core'

type Float = 'float16' | 'float32'
type Signed = Float | 'snorm8' | 'snorm16'

/** The formats that suit each channel that generators and operations know. */
export interface KnownChannelFormats {
  position: 'float32x3' | `${NarrowType | Float}x4`
  normal: 'float32x3' | `${Signed}x4`
  /** xyz, and the bitangent's sign in w. */
  tangent: `${Signed}x4`
  uv: `${NarrowType | Float}x2`
  color: 'float32x3' | `${NarrowType | Float}x4`
}

export type KnownChannel = keyof KnownChannelFormats

/** The formats that a channel may have: `FormatFor<'uv'>` is those of two components. */
export type FormatFor<Name> = Name extends KnownChannel ? KnownChannelFormats[Name] : VertexFormat

interface ChannelRule {
  /** The numbers of components that its format may have. */
  readonly widths: readonly number[]
  /** The most that carry meaning. Any more are padding. */
  readonly meaningful: number
  /** Whether it holds unit vectors, which need fractions of both signs. */
  readonly direction: boolean
}

const rules = /* @__PURE__ */ constexpr((): Record<KnownChannel, ChannelRule> => ({
  position: { widths: [3, 4], meaningful: 3, direction: false },
  normal: { widths: [3, 4], meaningful: 3, direction: true },
  tangent: { widths: [4], meaningful: 4, direction: true },
  uv: { widths: [2], meaningful: 2, direction: false },
  color: { widths: [3, 4], meaningful: 4, direction: false },
}))()

/** The rule for a known channel, or `undefined` for a user's own. */
export function channelRule(name: string): ChannelRule | undefined {
  return Object.hasOwn(rules, name) ? rules[name as KnownChannel] : undefined
}

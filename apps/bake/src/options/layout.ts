import type { VertexFormat } from '@diecast/core'
import {
  Colored,
  defineLayout,
  Lit,
  NormalMapped,
  Textured,
  Translucent,
  type Layout,
} from '@diecast/geometry'
import { checkGltfLayout } from '@diecast/geometry/gltf'
import { CHANNELS, floatFormat, type Channel, type Target } from '../bake/target.js'
import { usageError } from '../errors.js'

export const readyLayouts = new Map<string, Layout>([
  ['textured', Textured],
  ['colored', Colored],
  ['translucent', Translucent],
  ['lit', Lit],
  ['normal-mapped', NormalMapped],
])

export function splitList(text: string): string[] {
  return text
    .toLowerCase()
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

/** Reads `lit`, or `position,normal:snorm8x4,uv`. Refuses what glTF cannot store. */
export function parseLayout(text: string, option: string): Target['channels'] {
  const ready = readyLayouts.get(text.trim().toLowerCase())
  // A ready layout's floats are the defaults, which `quantize` may narrow. Its colour has a width.
  const items = ready
    ? Object.entries(ready.channels).map(([name, { format }]) =>
        name === 'color' ? `${name}:${format}` : name,
      )
    : splitList(text)

  const channels = new Map<Channel, VertexFormat | undefined>()
  for (const item of items) {
    const [name, ...rest] = item.split(':').map((part) => part.trim())
    const channel = CHANNELS.find((each) => each === name)
    if (!channel) {
      throw usageError(
        `${option} has no '${name}': list some of ${CHANNELS.join(', ')}, ` +
          `or name one of ${[...readyLayouts.keys()].join(', ')}`,
      )
    }
    if (channels.has(channel)) throw usageError(`${option} names ${channel} twice`)
    channels.set(channel, rest.length > 0 ? (rest.join(':') as VertexFormat) : undefined)
  }
  if (!channels.has('position')) throw usageError(`${option} needs position`)
  if (channels.has('tangent') && !channels.has('normal')) {
    throw usageError(
      `${option} has tangent, so it needs normal: glTF ignores tangents without normals`,
    )
  }
  const formats = [...channels].map(
    ([name, format]) => [name, format ?? floatFormat(name, true)] as const,
  )
  checkGltfLayout(defineLayout(Object.fromEntries(formats)))
  return channels
}

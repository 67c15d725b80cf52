import type { GLTF } from '@gltf-transform/core'

/** An animation's channel, and the property that it animates as a JSON pointer. */
export interface Channel {
  readonly animation: GLTF.IAnimation
  readonly channel: GLTF.IAnimationChannel
  /** Such as `/nodes/3`. */
  readonly owner: string
  /** Such as `/weights`. */
  readonly property: string
}

function pointerHolder({ target }: GLTF.IAnimationChannel): { pointer?: unknown } | undefined {
  return target.extensions?.KHR_animation_pointer as { pointer?: unknown } | undefined
}

/** The channels of all animations, by their owner. */
export function channelsByOwner({ animations = [] }: GLTF.IGLTF): Map<string, Channel[]> {
  const found = new Map<string, Channel[]>()
  for (const animation of animations) {
    for (const channel of Array.isArray(animation.channels) ? animation.channels : []) {
      if (!channel?.target) continue
      const { node, path } = channel.target
      const pointer = pointerHolder(channel)?.pointer ?? `/nodes/${node}/${path}`
      if (typeof pointer !== 'string') continue
      const [, owner, property] = /^(\/\w+\/\d+)(\/.*)$/.exec(pointer) ?? []
      if (!owner) continue
      if (!found.has(owner)) found.set(owner, [])
      found.get(owner)!.push({ animation, channel, owner, property })
    }
  }
  return found
}

/** Makes a channel animate the same property of another item of the same list. */
export function retarget({ channel, owner, property }: Channel, number: number): void {
  const holder = pointerHolder(channel)
  if (holder) holder.pointer = owner.replace(/\d+$/, `${number}`) + property
  else channel.target.node = number
}

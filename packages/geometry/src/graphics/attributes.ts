import { staticAssert, type Layout } from '@diecast/core'
import { channelInfo, checkLayout, type ChannelInfo } from '../layout/channel-info.js'

/** A channel as a shader meets it. */
export interface Attribute extends ChannelInfo {
  readonly location: number
  readonly byteOffset: number
  readonly kind: 'float' | 'uint' | 'sint'
}

export function attributesOf(layout: Layout): Attribute[] {
  checkLayout(layout)
  return Object.entries(layout.channels).map(([name, { offset: byteOffset }], location) => {
    const channel = channelInfo(layout, name)
    const kind = /^[us]int/.test(channel.type) ? (channel.type.slice(0, 4) as 'uint') : 'float'
    return { ...channel, location, byteOffset, kind }
  })
}

/** A name is written into code, so it must be no more than a name there. */
export function identifier(name: string, language: string, reserved: RegExp): string {
  staticAssert(
    /^(?!_$)[A-Za-z_]\w*$/.test(name) && !name.includes('__'),
    `${JSON.stringify(name)} cannot be a name in ${language}; use letters, digits and single underscores`,
    'invalid-layout',
  )
  staticAssert(
    !reserved.test(name),
    `${language} reserves the name '${name}'; rename the channel, or pass a prefix such as 'a_'`,
    'invalid-layout',
  )
  return name
}

export function checkLimit(what: string, value: number, limit: number, mend: string): void {
  staticAssert(
    !(value > limit),
    `the mesh needs ${value} ${what}, but this GPU allows ${limit}; ${mend}`,
    'too-large',
  )
}

export function checkOpen(open: boolean): void {
  staticAssert(open, 'this mesh has been closed; upload it again to draw it', 'closed')
}

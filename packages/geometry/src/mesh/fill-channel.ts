import { DiecastError, type Layout, type Mesh, type TypedArray } from '@diecast/core'
import { channelInfo, type ChannelName } from '../layout/channel-info.js'
import { readChannel, writeChannel } from './channels.js'
import { checkMesh } from './check-mesh.js'

/** One vertex's decoded channels. Read them during the callback: the object moves on to the next. */
export type Vertex<L extends Layout> = { readonly [Name in ChannelName<L>]: number[] }

/**
 * Sets a channel from a callback, in place, and returns the mesh. The callback gives a number or a
 * list of them for each vertex, and sees every channel as it was before the call.
 *
 * @example
 * fillChannel(sphere(Heated), 'heat', ({ position }) => position[1])
 */
export function fillChannel<L extends Layout>(
  mesh: Mesh<L>,
  name: keyof L['channels'] & string,
  valueOf: (vertex: Vertex<L>, index: number) => number | ArrayLike<number>,
): Mesh<L> {
  checkMesh(mesh)
  const { components } = channelInfo(mesh.layout, name)
  if (typeof valueOf !== 'function') {
    throw new DiecastError(
      'invalid-argument',
      'fillChannel takes a function; for a list of values, use writeChannel',
    )
  }

  let index = 0
  const vertex = vertexView(mesh, () => index)
  const values = new Float64Array(mesh.vertexCount * components)
  for (; index < mesh.vertexCount; index++) {
    const value = valueOf(vertex, index)
    const list = typeof value === 'number' ? [value] : value
    for (let i = 0; i < components; i++) {
      if (list?.length !== components || typeof list[i] !== 'number') {
        throw new DiecastError(
          'invalid-argument',
          `the callback must give ${components === 1 ? 'a number' : `${components} numbers`} for ${name}, and did not for vertex ${index}`,
        )
      }
      values[index * components + i] = list[i]
    }
  }
  return writeChannel(mesh, name, values)
}

/** A channel is decoded only if the callback reads it. */
function vertexView<L extends Layout>(mesh: Mesh<L>, current: () => number): Vertex<L> {
  const vertex = {}
  for (const name of Object.keys(mesh.layout.channels)) {
    const { components } = channelInfo(mesh.layout, name)
    let values: TypedArray | undefined
    const get = (): number[] => {
      values ??= readChannel<Layout, string>(mesh, name)
      const vector = new Array<number>(components)
      for (let i = 0; i < components; i++) vector[i] = values[current() * components + i]
      return vector
    }
    Object.defineProperty(vertex, name, { get, enumerable: true })
  }
  return vertex as Vertex<L>
}

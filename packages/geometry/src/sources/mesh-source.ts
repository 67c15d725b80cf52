import type { Layout, Mesh } from '@diecast/core'
import { concept, trait } from '@diecast/traits'
import { channelInfo, checkLayout } from '../layout/channel-info.js'
import { createMesh } from '../mesh/create-mesh.js'

/** What a type must supply to become a mesh. */
export interface MeshParts {
  /** One channel's packed, decoded values with `components` a vertex, or `undefined` if it has none. */
  channel(name: string, components: number): ArrayLike<number> | undefined
  /** Three for each triangle, or `undefined` to take the vertices in threes. */
  indices(): ArrayLike<number> | undefined
}

/**
 * The trait of what can become a mesh. Values are taken as they are, in the layout's conventions.
 *
 * @example
 * const source = dispatch(threeGeometry, gltfPrimitive, simplicialComplex)
 * source(bunny).toMesh(Lit)
 */
export const MeshSource = /* @__PURE__ */ trait(
  /* @__PURE__ */ concept<MeshParts>('MeshSource', { channel: 'function', indices: 'function' }),
  (self) => ({
    toMesh<L extends Layout>(layout: L): Mesh<L> {
      checkLayout(layout)
      const indices = self.indices()
      const channels = Object.keys(layout.channels).map(
        (name) => [name, self.channel(name, channelInfo(layout, name).components)] as const,
      )
      return createMesh(layout, { ...Object.fromEntries(channels), indices })
    },
  }),
)

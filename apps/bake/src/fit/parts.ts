import { countOf, type Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { Model } from '../model.js'
import { boxOf, union, type Box } from './boxes.js'
import { groupBy, Groups } from './groups.js'
import { placementsOf, type Matrix } from './placement.js'

/** Meshes that must have the very same grid, as they share a skin or their positions. */
export interface Part {
  readonly meshes: readonly number[]
  readonly positions: readonly Attribute[]
  readonly box: Box
  /** Where it is drawn. Of several places, the one that most other meshes have too. */
  readonly placement: Matrix
}

/** The numbers of the nodes that hold each mesh. */
export type Holders = ReadonlyMap<number | undefined, readonly number[]>

export function holdersOf({ nodes = [] }: GLTF.IGLTF): Holders {
  return groupBy(nodes.keys(), (node) => nodes[node].mesh)
}

export function positionsOf({ json, accessors }: Model, mesh: number): Attribute[] {
  return json
    .meshes![mesh].primitives.flatMap(({ attributes }) => accessors.get(attributes.POSITION) ?? [])
    .filter((attribute) => countOf(attribute) > 0)
}

/** The parts of the meshes that are drawn. */
export function findParts(model: Model, holders: Holders): Part[] {
  const { meshes = [], nodes = [] } = model.json
  const drawn = [...meshes.keys()].filter(
    (mesh) => holders.has(mesh) && positionsOf(model, mesh).length > 0,
  )
  const groups = new Groups<number | string | Attribute>()
  for (const mesh of drawn) for (const each of positionsOf(model, mesh)) groups.join(mesh, each)
  for (const { mesh, skin } of nodes)
    if (mesh !== undefined && skin !== undefined) groups.join(mesh, `skin ${skin}`)

  const placements = placementsOf(model.json)
  const popularity = new Map<number, number>()
  const held = drawn.flatMap((mesh) => holders.get(mesh)!)
  for (const alike of groupBy(held, (node) => placements[node].join()).values())
    for (const node of alike) popularity.set(node, alike.length)

  return groups
    .split(drawn, (mesh) => mesh)
    .map((members) => {
      const positions = [...new Set(members.flatMap((mesh) => positionsOf(model, mesh)))]
      const node = members
        .flatMap((mesh) => holders.get(mesh)!)
        .reduce((a, b) => (popularity.get(b)! > popularity.get(a)! ? b : a))
      const box = union(positions.map(boxOf))
      return { meshes: members, positions, box, placement: placements[node] }
    })
}

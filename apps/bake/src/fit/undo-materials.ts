import type { GLTF } from '@gltf-transform/core'
import { declareRequired } from '../extensions/declarations.js'
import type { Note } from '../note.js'
import { channelsByOwner, retarget } from './channels.js'
import { UNIT_SQUARE } from './fit-uvs.js'
import { isGrid, scaleOf, shortened, type Fits, type Grid } from './grid.js'
import { groupBy } from './groups.js'
import { materialSlots, texturesOf, uvsOf, volumeOf, type TextureInfo } from './materials.js'

/** Makes each material measure its textures and its thickness in the units of its fitted meshes. */
export function undoInMaterials(
  json: GLTF.IGLTF,
  fits: ReadonlyMap<GLTF.IMeshPrimitive, Fits>,
  note: Note,
): void {
  const { materials = [] } = json
  const channels = channelsByOwner(json)
  const users = [...fits].flatMap(([primitive, its]) =>
    materialSlots(primitive).map((slot) => ({ slot, fits: its })),
  )
  for (const [number, own] of groupBy(users, ({ slot }) => slot.material)) {
    const material = materials[number]
    // All that share a material share the grids of the UVs that it reads.
    for (const texture of texturesOf(material)) {
      const grid = own[0].fits.get(uvsOf(texture))
      if (!isGrid(grid) || grid === UNIT_SQUARE) continue
      undoInTexture(texture, grid)
      declareRequired(json, 'KHR_texture_transform')
    }

    const thickness = Number(volumeOf(material)?.thicknessFactor)
    if (!thickness) continue
    const byScale = groupBy(own, (user) => {
      const grid = user.fits.get('POSITION')
      return isGrid(grid) ? scaleOf(grid)[0] : 1
    })
    for (const [i, [scale, alike]] of [...byScale].entries()) {
      const copy = i === 0 ? material : structuredClone(material)
      volumeOf(copy)!.thicknessFactor = thickness / scale
      if (i === 0) continue
      note("copied a volume's material for meshes of another scale, to keep its thickness")
      const added = materials.push(copy) - 1
      for (const { slot } of alike) slot.material = added
      for (const each of channels.get(`/materials/${number}`) ?? []) {
        const channel = structuredClone(each.channel)
        each.animation.channels.push(channel)
        retarget({ ...each, channel }, added)
      }
    }
  }
}

/** The grid's transform comes first, and then the texture's own: scale, rotation, offset. */
function undoInTexture(texture: TextureInfo, grid: Grid): void {
  const own = texture.extensions?.KHR_texture_transform
  const offset = [0, 1].map((axis) => Number(own?.offset?.[axis] ?? 0))
  const scale = [0, 1].map((axis) => Number(own?.scale?.[axis] ?? 1))
  const angle = Number(own?.rotation ?? 0)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const [u, v] = grid.origin.map((value, axis) => value * scale[axis])
  const transform = {
    ...own,
    offset: [offset[0] + cos * u + sin * v, offset[1] - sin * u + cos * v].map((each) =>
      shortened(each),
    ),
    scale: scaleOf(grid).map((value, axis) => shortened(value * scale[axis])),
  }
  texture.extensions = { ...texture.extensions, KHR_texture_transform: transform }
}
